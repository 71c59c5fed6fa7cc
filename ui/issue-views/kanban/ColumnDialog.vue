<script setup lang="ts">
import { ref } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
import IssuePerson from '../../issues/fields/IssuePerson.vue';
import IssueTask from '../../issues/fields/IssueTask.vue';

defineProps<{ isOfTask: boolean }>();
const emit = defineEmits<{ chosen: [id: string] }>();
const id = ref<string | null>(null);
const choose = async () => id.value && emit('chosen', id.value);
</script>

<template>
  <DialogForm title="New column" confirm="Add it" :disabled="!id" :send="choose">
    <IssueTask v-if="isOfTask" v-model="id" label="For the task" permission="issue.add" />
    <IssuePerson v-else v-model="id" label="For the person" placeholder="Type a name" />
    <p class="muted">It is kept in this page’s address, so bookmark that to have it again.</p>
  </DialogForm>
</template>
