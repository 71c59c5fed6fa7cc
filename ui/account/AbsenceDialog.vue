<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import DayField from '../fields/DayField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';

const { personId, absence } = defineProps<{ personId: string; absence?: Api['Absence'] }>();
const emit = defineEmits<{ saved: [] }>();

const known = absence?.deputy ? [{ value: absence.deputy.id, label: absence.deputy.name }] : [];
const form = reactive({
  firstDay: absence?.firstDay ?? null,
  lastDay: absence?.lastDay ?? null,
  deputy: known.map(({ value }) => value),
  note: absence?.note ?? '',
});

async function send() {
  const body = {
    firstDay: form.firstDay ?? '',
    lastDay: form.lastDay ?? '',
    deputyId: form.deputy[0] ?? null,
    note: form.note,
  };
  await answer(
    absence
      ? api.PATCH('/absences/{id}', { ...byId(absence.id), body })
      : api.POST('/people/{id}/absences', { ...byId(personId), body }),
  );
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="t(absence ? 'absences.edit' : 'absences.add')"
    :confirm="t('common.save')"
    :send="send"
  >
    <div class="fields">
      <DayField v-model="form.firstDay" :label="t('absences.firstDay')" required />
      <DayField v-model="form.lastDay" :label="t('absences.lastDay')" required />
    </div>
    <div class="stack tight">
      <PeoplePicker
        v-model="form.deputy"
        :label="t('absences.deputy')"
        :known="known"
        :placeholder="t('absences.nobody')"
        single
        clearable
        show-label
      />
      <p class="small muted">{{ t('absences.deputyHint') }}</p>
    </div>
    <TextField
      v-model="form.note"
      :label="t('absences.note')"
      :hint="t('absences.noteHint')"
      type="textarea"
    />
  </DialogForm>
</template>
