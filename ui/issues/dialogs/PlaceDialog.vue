<script setup lang="ts">
/** Gives issues to another task or person. */
import { ref } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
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
    :title="`${isMove ? 'Move' : 'Assign'} ${theseIssues(issues)}`"
    :confirm="isMove ? 'Move' : id ? 'Assign' : 'Assign to nobody'"
    :disabled="isMove && !id"
    :send="send"
  >
    <IssueTask v-if="isMove" v-model="id" label="To the task" permission="issue.add" />
    <IssuePerson v-else v-model="id" label="To" />
  </DialogForm>
</template>
