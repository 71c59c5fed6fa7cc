<script setup lang="ts">
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import { t } from '../../locales/i18n';
import IssueTask from '../fields/IssueTask.vue';
import { useIssues } from '../store';
import type { Issue } from '../words';

const { issue } = defineProps<{ issue: Issue }>();
const [store, router] = [useIssues(), useRouter()];
const parentId = ref(issue.task?.id ?? null);

async function promote() {
  const body = { parentId: parentId.value ?? undefined };
  const { id } = await store.send(api.POST('/issues/{id}/promote', { ...byId(issue.id), body }));
  await router.push(`/tasks/${id}`);
}
</script>

<template>
  <DialogForm
    :title="t('issues.promoteToATask', { number: issue.number })"
    :confirm="t('issues.promote')"
    :disabled="!parentId"
    :send="promote"
  >
    <p class="muted">
      {{ t('issues.taskTakesTitleDescription') }}
    </p>
    <IssueTask
      v-model="parentId"
      :label="t('common.under')"
      permission="task.add"
      :known="issue.task"
    />
  </DialogForm>
</template>
