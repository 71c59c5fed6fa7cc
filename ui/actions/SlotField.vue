<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import TableField from './decision/TableField.vue';
import { belongsTo, type Input, type Slot } from './kinds';
import NamedValues from './NamedValues.vue';
import ValueField from './ValueField.vue';

const { place } = defineProps<{ place: Slot; taskName: string }>();
/** All the action's inputs. */
const all = defineModel<Input[]>({ required: true });

/** A table saved from the grid stands alone, so nothing need say which one is meant. */
const isReplaced = (input: Input) =>
  belongsTo(place, input) || (place.control === 'table' && input.name === 'decision');
const own = computed({
  get: () => all.value.filter((input) => belongsTo(place, input)),
  set: (inputs) => (all.value = [...all.value.filter((input) => !isReplaced(input)), ...inputs]),
});
const value = computed({
  get: () => own.value[0]?.value ?? '',
  set: (text) => (own.value = 'name' in place ? [{ name: place.name, value: text }] : []),
});
</script>

<template>
  <NamedValues v-if="place.control === 'named'" v-model="own" :place />
  <TableField
    v-else-if="place.control === 'table'"
    v-model="value"
    :task-name
    :wanted="all.find(({ name }) => name === 'decision')?.value"
  />
  <SelectField
    v-else-if="place.control === 'choice'"
    :label="place.label"
    :options="place.options"
    :model-value="value.toUpperCase()"
    @update:model-value="value = $event"
  />
  <TextField
    v-else-if="place.control === 'name'"
    v-model="value"
    :label="place.label"
    :hint="place.hint"
  />
  <ValueField
    v-else
    v-model="value"
    :label="place.label"
    :hint="place.hint"
    :multiline="place.control === 'lines'"
  />
</template>
