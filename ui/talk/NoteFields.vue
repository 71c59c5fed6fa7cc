<script setup lang="ts">
import { nameInWords } from '../../engine/audit/words';
import { type Colour, COLOURS } from '../../engine/talk/paper';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';

const OPTIONS = COLOURS.map((value) => ({ value, label: nameInWords(value) }));

defineProps<{ focused?: boolean }>();
const text = defineModel<string>('text', { required: true });
const colour = defineModel<Colour>('colour', { required: true });
</script>

<template>
  <TextField v-model="text" label="Note" type="textarea" :rows="3" :focused="focused" required />
  <SelectField v-model="colour" label="Colour" :options="OPTIONS" />
</template>
