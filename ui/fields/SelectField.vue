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
  padding: 0 28px 0 var(--space-3);
  appearance: none;
  background: var(--page) right 10px center no-repeat;
  /* The arrow of the pickers, in a grey that suits both themes. */
  background-image: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='12' height='8'%3E%3Cpath d='M1 1.5l5 5 5-5' fill='none' stroke='%238a938e'/%3E%3C/svg%3E");
  color: inherit;
  font: inherit;
  text-overflow: ellipsis;
}
select:hover,
select:focus-visible {
  border-color: var(--accent);
}
.compact {
  max-width: 160px;
  height: 24px;
  padding: 0 22px 0 var(--space-2);
  background-position: right 6px center;
}
</style>
