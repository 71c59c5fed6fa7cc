<script setup lang="ts">
import { ref } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
import IssuePerson from '../../issues/fields/IssuePerson.vue';
import IssueTask from '../../issues/fields/IssueTask.vue';
import { t } from '../../locales/i18n';

defineProps<{ isOfTask: boolean }>();
const emit = defineEmits<{ chosen: [id: string] }>();
const id = ref<string | null>(null);
const choose = async () => id.value && emit('chosen', id.value);
</script>

<template>
  <DialogForm
    :title="t('kanban.newColumn')"
    :confirm="t('common.addIt')"
    :disabled="!id"
    :send="choose"
  >
    <IssueTask
      v-if="isOfTask"
      v-model="id"
      :label="t('kanban.forTheTask')"
      permission="issue.add"
    />
    <IssuePerson
      v-else
      v-model="id"
      :label="t('kanban.forThePerson')"
      :placeholder="t('kanban.typeAName')"
    />
    <p class="muted">{{ t('kanban.keptPagesAddressSo') }}</p>
  </DialogForm>
</template>
