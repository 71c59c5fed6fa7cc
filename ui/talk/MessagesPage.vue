<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant, listed } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { onTopic } from '../live/store';
import ExportButton from '../export/ExportButton.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import TalkHeader from './TalkHeader.vue';
import { useLeftOut } from './use-left-out';

type Draft = { to: string[]; subject: string; text: string };

const VIEWS = [
  { value: 'current', label: t('talk.current') },
  { value: 'archived', label: t('talk.archived') },
];

const [router, sayLeftOut] = [useRouter(), useLeftOut()];
const show = useQuery('show', 'current');
const conversations = usePages((cursor) => {
  const query = { cursor, limit: 50, archived: String(show.value === 'archived') };
  return answer(api.GET('/conversations', { params: { query } }));
}, show);
for (const topic of ['messages', 'inbox']) onTopic(topic, conversations.reload);
const draft = ref<Draft>();

async function send(body: Draft) {
  const sent = await answer(api.POST('/conversations', { body }));
  sayLeftOut(sent);
  await router.push(`/talk/messages/${sent.id}`);
}

function whoIn({ others, otherCount }: Api['Conversation']) {
  const rest = otherCount - others.length;
  return listed(rest ? [...others, t('talk.restMore', { rest })] : others) || t('talk.onlyYou');
}
</script>

<template>
  <div class="page narrow">
    <TalkHeader :title="t('common.messages')">
      <SelectField v-model="show" :label="t('common.show')" hide-label :options="VIEWS" />
      <ExportButton
        list="conversations"
        :query="{ archived: String(show === 'archived') }"
        size="medium"
      />
      <NButton type="primary" @click="draft = { to: [], subject: '', text: '' }">{{
        t('talk.newMessage')
      }}</NButton>
    </TalkHeader>
    <PagedList :pages="conversations">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.subject') }}</th>
              <th>{{ t('common.with') }}</th>
              <th>{{ t('talk.lastMessage') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="each in items" :key="each.id">
              <td>
                <RouterLink :to="`/talk/messages/${each.id}`">{{ each.subject }}</RouterLink>
                {{ ' '
                }}<span v-if="each.isUnread" class="tag status-active">{{
                  t('common.unread')
                }}</span>
              </td>
              <td>{{ whoIn(each) }}</td>
              <td class="tight muted">{{ formatInstant(each.lastAt) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState :title="t('talk.noMessages')">
          {{ t('talk.writePersonEverybodyTask') }}
        </EmptyState>
      </template>
    </PagedList>
    <DialogForm
      v-if="draft"
      :title="t('talk.newMessage')"
      :confirm="t('common.send')"
      :disabled="!draft.to.length"
      :send="send.bind(null, draft)"
      @closed="draft = undefined"
    >
      <PeoplePicker v-model="draft.to" :label="t('common.to')" view="people" show-label />
      <TextField v-model="draft.subject" :label="t('common.subject')" required />
      <TextField
        v-model="draft.text"
        :label="t('talk.message')"
        :hint="t('talk.inMarkdown')"
        type="textarea"
        :rows="5"
        required
      />
    </DialogForm>
  </div>
</template>
