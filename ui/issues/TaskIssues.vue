<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import IssueForm from './dialogs/IssueForm.vue';
import IssueList from './list/IssueList.vue';
import QuickAdd from './list/QuickAdd.vue';
import { type IssueQuery, SCREENS } from './words';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const rights = useLoad(() => answer(api.GET('/tasks/{id}/issue-rights', byId(task.id))));
onProjectChange(rights.reload, () => task.projectId);

const [isAdding, withClosed] = [ref(false), ref(false)];
const query = computed((): IssueQuery => ({
  ...{ taskId: task.id, withDescendants: 'true', limit: 20 },
  state: withClosed.value ? undefined : 'open',
}));
</script>

<template>
  <section v-if="rights.data" class="card stack" :aria-label="t('common.issues')">
    <header class="row">
      <h2 class="grow">{{ rights.data.read ? t('common.issues') : t('issues.yourIssues') }}</h2>
      <CheckField v-model="withClosed" class="small" :label="t('issues.closedOnesToo')" />
      <RouterLink
        v-for="(label, path) in rights.data.read ? SCREENS : { '/issues': t('common.list') }"
        :key="path"
        class="small"
        :to="{ path, query: { task: task.id } }"
        >{{ label }}</RouterLink
      >
      <NButton v-if="rights.data.add" size="small" @click="isAdding = true">{{
        t('common.newIssue')
      }}</NButton>
    </header>
    <IssueList :query="query" :project-id="task.projectId" compact>
      <template #empty>
        <p class="muted">
          {{ withClosed ? t('issues.noneYetHereUnder') : t('issues.noneOpenHereUnder') }}
        </p>
      </template>
    </IssueList>
    <QuickAdd v-if="rights.data.add" :task-id="task.id" />
    <IssueForm v-if="isAdding" :task="task" @closed="isAdding = false" />
  </section>
  <ProblemNote v-else :text="rights.error" />
</template>
