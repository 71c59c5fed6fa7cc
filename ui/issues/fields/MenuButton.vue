<script setup lang="ts">
import { NDropdown } from 'naive-ui';
import { ref } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ options: { value: string; label: string }[] }>();
const emit = defineEmits<{ choose: [value: string] }>();
const isOpen = ref(false);

/** The open menu takes Enter, which would otherwise also click the button and open it again. */
const keepEnter = (event: KeyboardEvent) => isOpen.value && event.preventDefault();
</script>

<template>
  <NDropdown
    v-model:show="isOpen"
    trigger="click"
    key-field="value"
    :options="options"
    @select="emit('choose', $event)"
  >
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
