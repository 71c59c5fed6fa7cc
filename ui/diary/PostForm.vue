<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLeaveGuard } from '../common/use-leave-guard';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useTaskAction } from '../tasks/task-actions';

const { initial = '', ...props } = defineProps<{
  projectId: string;
  label: string;
  button: string;
  initial?: string;
  /** It was opened by a button, and can be closed again. */
  closable?: boolean;
  send(text: string): Promise<unknown>;
}>();
const emit = defineEmits<{ closed: [] }>();
const { action, change } = useTaskAction(props);
const text = ref(initial);
useLeaveGuard(() => text.value.trim() !== initial.trim(), t('diary.whatWroteIsntPosted'));

const submit = () =>
  change(async () => {
    await props.send(text.value);
    text.value = initial;
    emit('closed');
  });
</script>

<template>
  <form
    class="stack tight"
    @submit.prevent="submit"
    @keydown.ctrl.enter="submit"
    @keydown.meta.enter="submit"
  >
    <TextField
      v-model="text"
      :label="label"
      hide-label
      :placeholder="t('diary.labelInMarkdown', { label })"
      type="textarea"
      :rows="2"
      :focused="closable"
      required
    />
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton size="small" attr-type="submit" :loading="action.busy">{{ button }}</NButton>
      <NButton v-if="closable" size="small" quaternary @click="emit('closed')">{{
        t('common.cancel')
      }}</NButton>
    </div>
  </form>
</template>
