<script setup lang="ts">
import { ref, watch } from 'vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import type { Property } from './properties';

const props = defineProps<{ property: Property }>();

// The diagram tidies what it is given. That shows once the field is left, not under the cursor.
const typed = ref(props.property.value);
const hasFocus = ref(false);
watch([() => props.property.value, hasFocus], () => {
  if (!hasFocus.value) typed.value = props.property.value;
});

function write(value: string) {
  typed.value = value;
  props.property.write(value);
}
</script>

<template>
  <SelectField
    v-if="property.options"
    :label="property.label"
    :options="property.options"
    :model-value="typed"
    @update:model-value="write"
  />
  <TextField
    v-else
    :label="property.label"
    :hint="property.hint"
    :type="property.multiline ? 'textarea' : 'text'"
    :model-value="typed"
    @update:model-value="write"
    @focusin="hasFocus = true"
    @focusout="hasFocus = false"
  />
</template>
