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
import { t } from '../locales/i18n';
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
  const lost = t('definitions.unpublishedChangesLost', { name });
  const text = editors.length
    ? `${lost} ${t('definitions.beingEdited', { draft: editing(draft) })}`
    : lost;
  const question = {
    title: t('definitions.discardThisDraftQuestion'),
    text,
    confirm: t('common.discard'),
    destructive: true,
  };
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
    <table class="table" :aria-label="t('definitions.drafts')">
      <thead>
        <tr>
          <th>{{ t('definitions.draft') }}</th>
          <th class="wide-only">{{ t('definitions.saved') }}</th>
          <th>
            <span class="hidden-label">{{ t('common.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="draft in items" :key="draft.id">
          <td>
            <div class="row">
              <RouterLink :to="draftPage(draft.id)">{{ draft.name }}</RouterLink>
              <span class="small muted">
                {{
                  draft.base
                    ? t('definitions.fromVersionVersion', { version: draft.base.version })
                    : t('definitions.new')
                }}
              </span>
              <span v-if="draft.editors.length" class="tag status-active">
                {{ t('definitions.openDraft', { draft: editing(draft) }) }}
              </span>
            </div>
          </td>
          <td class="wide-only">
            {{ formatInstant(draft.savedAt) }} <span class="muted">{{ draft.savedBy }}</span>
          </td>
          <td class="end">
            <NButton
              size="small"
              :aria-label="t('definitions.discardDraft', { draft: draft.name })"
              @click="discard(draft)"
            >
              {{ t('common.discard') }}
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
