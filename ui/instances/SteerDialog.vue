<script setup lang="ts">
/** An intervention, with the variables and the reason that may go with it. */
import { ref } from 'vue';
import DialogForm from '../common/DialogForm.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { valuesOf, type VariableRow } from './variable-rows';
import VariableRows from './VariableRows.vue';

const props = defineProps<{
  title: string;
  confirm: string;
  projectId: string;
  withVariables?: boolean;
  disabled?: boolean;
  send(body: { variables: Record<string, unknown>; reason: string }): Promise<unknown>;
}>();
const live = useLive();
const rows = ref<VariableRow[]>([]);
const reason = ref('');

async function submit() {
  await props.send({ variables: valuesOf(rows.value), reason: reason.value });
  live.expect(props.projectId);
}
</script>

<template>
  <DialogForm :title="title" :confirm="confirm" :disabled="disabled" :send="submit">
    <slot />
    <VariableRows v-if="withVariables" v-model="rows" />
    <TextField v-model="reason" :label="t('common.reasonOptional')" :maxlength="5000" />
  </DialogForm>
</template>
