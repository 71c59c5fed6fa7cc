<script setup lang="ts">
import { type DropdownOption, NDropdown } from 'naive-ui';
import { computed, ref } from 'vue';

defineOptions({ inheritAttrs: false });
const { options } = defineProps<{ options: { value: string; label: string }[] }>();
const emit = defineEmits<{ choose: [value: string] }>();
const isOpen = ref(false);
const choose = (value: string) => emit('choose', value);
const entries = computed(() =>
  options.map(({ value, label }): DropdownOption => ({ key: value, label })),
);

/** The open menu takes Enter, which would otherwise also click the button and open it again. */
const keepEnter = (event: KeyboardEvent) => isOpen.value && event.preventDefault();
</script>

<template>
  <NDropdown v-model:show="isOpen" trigger="click" :options="entries" @select="choose">
    <button
      v-bind="$attrs"
      type="button"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      @keydown.enter="keepEnter"
      @keydown.tab="isOpen = false"
    >
      <slot />
    </button>
  </NDropdown>
</template>
