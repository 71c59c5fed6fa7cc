<script setup lang="ts">
/** Moves or removes one of several fields or choices. */
import { NButton } from 'naive-ui';
import { t } from '../locales/i18n';

defineProps<{ name: string; at: number; count: number }>();
defineEmits<{ move: [to: number]; remove: [] }>();

const MOVES = [
  { by: -1, sign: '↑', label: 'customFields.moveUp' },
  { by: 1, sign: '↓', label: 'customFields.moveDown' },
] as const;
</script>

<template>
  <div>
    <NButton
      v-for="{ by, sign, label } in MOVES"
      :key="by"
      size="tiny"
      quaternary
      :disabled="at + by < 0 || at + by >= count"
      :aria-label="t(label, { name })"
      @click="$emit('move', at + by)"
    >
      {{ sign }}
    </NButton>
    <slot />
    <NButton
      size="tiny"
      quaternary
      :aria-label="t('customFields.removeOne', { name })"
      @click="$emit('remove')"
    >
      {{ t('common.remove') }}
    </NButton>
  </div>
</template>
