<script setup lang="ts">
import { reactive } from 'vue';
import { LIMITS } from '../../engine/limits';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';

type Field = Api['CustomValues']['fields'][number];

const props = defineProps<{
  fields: Field[];
  save(values: Record<string, Field['value']>): Promise<void>;
}>();
defineEmits<{ closed: [] }>();

const rows = reactive(
  props.fields.map((field) => ({
    field,
    number: typeof field.value === 'number' ? field.value : null,
    text: typeof field.value === 'string' ? field.value : '',
  })),
);
const optionsOf = ({ choices }: Field) => [
  { value: '', label: t('customFields.noChoice') },
  ...choices.map(({ id, name }) => ({ value: id, label: name })),
];

/** Only what has changed, so that what others have filled in meanwhile stays. */
function send() {
  const changed = rows.flatMap(({ field, number, text }) => {
    const value = number ?? (text || null);
    return value === field.value ? [] : [[field.id, value]];
  });
  return props.save(Object.fromEntries(changed));
}
</script>

<template>
  <DialogForm
    :title="t('customFields.title')"
    :confirm="t('common.save')"
    :send="send"
    @closed="$emit('closed')"
  >
    <template v-for="row in rows" :key="row.field.id">
      <NumberField
        v-if="row.field.kind === 'number'"
        v-model="row.number"
        :label="row.field.name"
      />
      <DayField
        v-else-if="row.field.kind === 'date'"
        :model-value="row.text || null"
        :label="row.field.name"
        @update:model-value="row.text = $event ?? ''"
      />
      <SelectField
        v-else-if="row.field.kind === 'choice'"
        v-model="row.text"
        :label="row.field.name"
        :options="optionsOf(row.field)"
      />
      <PeoplePicker
        v-else-if="row.field.kind === 'person'"
        :model-value="row.text ? [row.text] : []"
        :label="row.field.name"
        :known="[{ value: row.field.value, label: row.field.shown }]"
        show-label
        single
        clearable
        @update:model-value="row.text = $event[0] ?? ''"
      />
      <TextField
        v-else
        v-model="row.text"
        :label="row.field.name"
        :maxlength="LIMITS.customTextCharacters"
      />
    </template>
  </DialogForm>
</template>
