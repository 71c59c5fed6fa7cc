<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant, listed } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import { draftPage } from './addresses';

/** Without a key, it lists all drafts. */
const props = defineProps<{ definitionKey?: string }>();
const confirm = useConfirm();
const action = useAction();
const drafts = usePages((cursor) =>
  answer(api.GET('/drafts', { params: { query: { cursor, key: props.definitionKey } } })),
);

const editing = ({ editors }: Api['DraftSummary']) => listed(editors.map(({ name }) => name));

async function discard(draft: Api['DraftSummary']) {
  const { id, name, revision, editors } = draft;
  const open = editors.length ? ` It is being edited by ${editing(draft)}.` : '';
  const text = `The unpublished changes in “${name}” will be lost.${open}`;
  const question = { title: 'Discard this draft?', text, confirm: 'Discard', destructive: true };
  if (!(await confirm(question))) return;
  await action.run(() =>
    answer(api.DELETE('/drafts/{id}', { params: { path: { id }, query: { revision } } })),
  );
  await drafts.reload();
}
</script>

<template>
  <ProblemNote :text="action.error" />
  <PagedList v-slot="{ items }" :pages="drafts">
    <table class="table" aria-label="Drafts">
      <thead>
        <tr>
          <th>Draft</th>
          <th class="wide-only">Saved</th>
          <th><span class="hidden-label">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="draft in items" :key="draft.id">
          <td>
            <div class="row">
              <RouterLink :to="draftPage(draft.id)">{{ draft.name }}</RouterLink>
              <span class="small muted">
                {{ draft.base ? `from version ${draft.base.version}` : 'new' }}
              </span>
              <span v-if="draft.editors.length" class="tag status-active">
                Open: {{ editing(draft) }}
              </span>
            </div>
          </td>
          <td class="wide-only">
            {{ formatInstant(draft.savedAt) }} <span class="muted">{{ draft.savedBy }}</span>
          </td>
          <td class="end">
            <NButton size="small" :aria-label="`Discard ${draft.name}`" @click="discard(draft)">
              Discard
            </NButton>
          </td>
        </tr>
      </tbody>
    </table>
  </PagedList>
</template>

<style scoped>
th {
  position: relative;
}
.table .end {
  text-align: right;
}
</style>
