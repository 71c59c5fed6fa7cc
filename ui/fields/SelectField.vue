<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';

defineProps<{
  label: string;
  options: readonly { value: T; label: string }[];
  hideLabel?: boolean;
  required?: boolean;
  small?: boolean;
}>();
const value = defineModel<T>({ required: true });
const id = useId();
</script>

<template>
  <div class="stack tight">
    <label :for="id" :class="hideLabel ? 'hidden-label' : 'small muted'">{{ label }}</label>
    <select :id="id" v-model="value" class="box" :class="{ compact: small }" :required="required">
      <option v-for="option in options" :key="option.value" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </div>
</template>

<style scoped>
select {
  height: 34px;
  padding: 0 var(--space-2);
  background: var(--page);
  color: inherit;
  font: inherit;
}
.compact {
  max-width: 160px;
  height: 24px;
  padding: 0 var(--space-1);
}
</style>
