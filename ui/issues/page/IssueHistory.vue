<script setup lang="ts">
import { ref } from 'vue';
import { answer, api } from '../../api/client';
import { formatInstant } from '../../common/format';
import PagedList from '../../common/PagedList.vue';
import { usePages } from '../../common/use-pages';
import CheckField from '../../fields/CheckField.vue';
import { t } from '../../locales/i18n';
import { onIssueChange } from '../store';
import { changeInWords, type Issue } from '../words';

const { issue } = defineProps<{ issue: Issue }>();
const handOvers = ref(false);
const entries = usePages((cursor) => {
  const query = { cursor, limit: 20, handOvers: String(handOvers.value) };
  return answer(api.GET('/issues/{id}/history', { params: { path: { id: issue.id }, query } }));
}, handOvers);
onIssueChange(entries.reload, () => issue.task?.projectId);
</script>

<template>
  <section class="card stack" :aria-label="t('issues.history')">
    <header class="row">
      <h2 class="grow">{{ t('issues.history') }}</h2>
      <CheckField
        v-if="issue.task"
        v-model="handOvers"
        class="small"
        :label="t('issues.onlyHandOvers')"
      />
    </header>
    <PagedList :pages="entries">
      <template #default="{ items }">
        <div v-for="entry in items" :key="entry.id">
          <p class="small muted">
            {{ entry.person?.name ?? t('common.somebody') }}, {{ formatInstant(entry.at) }}
          </p>
          <p v-for="change in entry.changes" :key="change.field">{{ changeInWords(change) }}</p>
        </div>
      </template>
      <template #empty>
        <p class="muted">
          {{ handOvers ? t('issues.nobodyHadYet') : t('issues.nothingChangedSinceWas') }}
        </p>
      </template>
    </PagedList>
  </section>
</template>
