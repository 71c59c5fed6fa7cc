<script setup lang="ts">
import { type Colour, COLOURS } from '../../engine/talk/paper';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const OPTIONS = COLOURS.map((value) => ({ value, label: t(`colours.${value}`) }));

defineProps<{ focused?: boolean }>();
const text = defineModel<string>('text', { required: true });
const colour = defineModel<Colour>('colour', { required: true });
</script>

<template>
  <TextField
    v-model="text"
    :label="t('common.note')"
    type="textarea"
    :rows="3"
    :focused="focused"
    required
  />
  <SelectField v-model="colour" :label="t('talk.colour')" :options="OPTIONS" />
</template>
