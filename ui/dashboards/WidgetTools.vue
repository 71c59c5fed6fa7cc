<script setup lang="ts">
/** A widget's header while its page is being arranged. */
import { NButton } from 'naive-ui';
import type { Place } from '../../engine/dashboards/layout';
import { t } from '../locales/i18n';

defineProps<{
  title: string;
  /** The id of the text that explains the keys. */
  help: string;
  isFixed: boolean;
  isLocked: boolean;
  isNarrow: boolean;
}>();
const emit = defineEmits<{
  nudged: [by: Partial<Place>];
  swapped: [step: 1 | -1];
  edited: [];
  removed: [];
}>();

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function press(event: KeyboardEvent) {
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [across, down] = arrow;
  emit('nudged', event.shiftKey ? { w: across, h: down } : { x: across, y: down });
}
</script>

<template>
  <strong v-if="isLocked || isNarrow" class="name">{{ title }}</strong>
  <strong
    v-else
    class="name handle"
    role="button"
    tabindex="0"
    :aria-label="t('dashboards.move', { title })"
    :aria-describedby="help"
    @keydown="press"
  >
    <span class="muted" aria-hidden="true">⠿</span> {{ title }}
  </strong>
  <span v-if="isFixed" class="tag">{{ t('dashboards.fixed') }}</span>
  <template v-if="!isLocked">
    <NButton
      v-for="step in isNarrow ? ([-1, 1] as const) : []"
      :key="step"
      size="small"
      quaternary
      :aria-label="t(step < 0 ? 'dashboards.moveUp' : 'dashboards.moveDown', { title })"
      @click="emit('swapped', step)"
    >
      {{ step < 0 ? '↑' : '↓' }}
    </NButton>
    <NButton
      size="small"
      quaternary
      :aria-label="t('dashboards.editWidget', { title })"
      @click="emit('edited')"
    >
      {{ t('common.edit') }}
    </NButton>
    <NButton
      size="small"
      quaternary
      :aria-label="t('dashboards.removeWidget', { title })"
      @click="emit('removed')"
    >
      ✕
    </NButton>
  </template>
</template>

<style scoped>
.name {
  flex: 1;
  min-width: 60px;
  padding: 3px 0;
  overflow: hidden;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.handle {
  cursor: grab;
}
.handle:focus-visible {
  outline: 2px solid var(--accent);
}
</style>
