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
import PeoplePicker from '../people/PeoplePicker.vue';
import TalkHeader from './TalkHeader.vue';
import { useLeftOut } from './use-left-out';

type Draft = { to: string[]; subject: string; text: string };

const VIEWS = [
  { value: 'current', label: 'Current' },
  { value: 'archived', label: 'Archived' },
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
  return listed(rest ? [...others, `${rest} more`] : others) || 'Only you';
}
</script>

<template>
  <div class="page narrow">
    <TalkHeader title="Messages">
      <SelectField v-model="show" label="Show" hide-label :options="VIEWS" />
      <NButton type="primary" @click="draft = { to: [], subject: '', text: '' }"
        >New message</NButton
      >
    </TalkHeader>
    <PagedList :pages="conversations">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Subject</th>
              <th>With</th>
              <th>Last message</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="each in items" :key="each.id">
              <td>
                <RouterLink :to="`/talk/messages/${each.id}`">{{ each.subject }}</RouterLink>
                {{ ' ' }}<span v-if="each.isUnread" class="tag status-active">Unread</span>
              </td>
              <td>{{ whoIn(each) }}</td>
              <td class="tight muted">{{ formatInstant(each.lastAt) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No messages">
          Write to a person, or to everybody on a task or in a department.
        </EmptyState>
      </template>
    </PagedList>
    <DialogForm
      v-if="draft"
      title="New message"
      confirm="Send"
      :disabled="!draft.to.length"
      :send="send.bind(null, draft)"
      @closed="draft = undefined"
    >
      <PeoplePicker v-model="draft.to" label="To" view="people" show-label />
      <TextField v-model="draft.subject" label="Subject" required />
      <TextField
        v-model="draft.text"
        label="Message"
        hint="In Markdown. Everybody in it sees who else is, and gets each answer."
        type="textarea"
        :rows="5"
        required
      />
    </DialogForm>
  </div>
</template>
