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
import TextField from '../fields/TextField.vue';

const props = defineProps<{ id: string }>();
const pages = usePages((cursor) => {
  const params = { path: { id: props.id }, query: { cursor } };
  return answer(api.GET('/protocols/{id}/numbers', { params }));
});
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
        label="What it is for"
        placeholder="What it is for"
        :maxlength="LIMITS.nameCharacters"
        hide-label
        required
      />
      <NButton type="primary" attr-type="submit" :loading="action.busy">Take a number</NButton>
    </form>
    <ProblemNote :text="action.error" />
    <p v-if="taken" class="card" role="status">
      Your number is <strong>{{ taken }}</strong>
    </p>
    <PagedList :pages="pages">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Number</th>
              <th>For</th>
              <th class="wide-only">Taken by</th>
              <th>When</th>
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
        <EmptyState title="You have taken none yet">A number can’t be given back.</EmptyState>
      </template>
    </PagedList>
  </div>
</template>
