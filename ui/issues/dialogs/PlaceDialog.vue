<script setup lang="ts">
/** Gives issues to another task or person. */
import { ref } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
import { t } from '../../locales/i18n';
import IssuePerson from '../fields/IssuePerson.vue';
import IssueTask from '../fields/IssueTask.vue';
import { useIssues } from '../store';
import { type Issue, theseIssues } from '../words';

const { issues, isMove } = defineProps<{ issues: Issue[]; isMove: boolean }>();
const store = useIssues();
const id = ref<string | null>(null);
const send = () =>
  store.change(issues, isMove ? { taskId: id.value ?? '' } : { assigneeId: id.value });
</script>

<template>
  <DialogForm
    :title="
      isMove
        ? t('issues.moveIssues', { issues: theseIssues(issues) })
        : t('issues.assignIssues', { issues: theseIssues(issues) })
    "
    :confirm="isMove ? t('common.move') : id ? t('common.assign') : t('issues.assignToNobody')"
    :disabled="isMove && !id"
    :send="send"
  >
    <IssueTask v-if="isMove" v-model="id" :label="t('common.toTheTask')" permission="issue.add" />
    <IssuePerson v-else v-model="id" :label="t('common.to')" />
  </DialogForm>
</template>
