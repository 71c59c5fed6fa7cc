<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import { newId } from '../common/new-id';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import TextField from '../fields/TextField.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';

const props = defineProps<{ id: string }>();
const where = useQuery('where');
const pages = usePages((cursor) => {
  const params = { path: { id: props.id }, query: { cursor, where: where.value } };
  return answer(api.GET('/protocols/{id}/numbers', { params }));
}, where);
const [subject, taken, action] = [ref(''), ref(''), useAction()];

// Kept until there is an answer, so that trying again takes no second number.
let takingId = newId();
async function take() {
  const body = { id: takingId, subject: subject.value };
  const { text } = await answer(api.POST('/protocols/{id}/numbers', { ...byId(props.id), body }));
  [takingId, subject.value, taken.value] = [newId(), '', text];
  await pages.reload();
}
</script>

<template>
  <div class="stack">
    <form class="row" @submit.prevent="action.run(take)">
      <TextField
        v-model="subject"
        class="grow"
        :label="t('protocols.whatItIsFor')"
        :placeholder="t('protocols.whatItIsFor')"
        :maxlength="LIMITS.nameCharacters"
        hide-label
        required
      />
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('protocols.takeANumber')
      }}</NButton>
    </form>
    <ProblemNote :text="action.error" />
    <p v-if="taken" class="card" role="status">
      <RichText message="protocols.yourNumberIs">
        <template #taken
          ><strong>{{ taken }}</strong></template
        >
      </RichText>
    </p>
    <FilterBar list="protocol-numbers"
      ><ExportButton list="protocol-numbers" :query="{ id, where }"
    /></FilterBar>
    <PagedList :pages="pages">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.number') }}</th>
              <th>{{ t('common.for') }}</th>
              <th class="wide-only">{{ t('protocols.takenBy') }}</th>
              <th>{{ t('common.when') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="each in items" :key="each.id">
              <td class="tight">{{ each.text }}</td>
              <td>{{ each.subject }}</td>
              <td class="wide-only">{{ each.person?.name }}</td>
              <td class="muted">{{ formatInstant(each.at) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('protocols.takenNoneYet')">{{
          t('protocols.numberCantGivenBack')
        }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>
