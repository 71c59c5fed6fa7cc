<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import NotePaper from './NotePaper.vue';
import { NOTE_WIDTH, onBoard, type Place } from './placing';

const STEP = 20;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

const { note, move } = defineProps<{ note: Api['BoardNote']; move(to: Place): Promise<void> }>();
const emit = defineEmits<{ edit: [] }>();

/** Where this person has it, until the server agrees. */
const held = ref<Place>();
const place = computed(() => held.value ?? note);
let grip: Place | undefined;

async function drop() {
  const to = held.value;
  grip = undefined;
  if (to) await move(to);
  if (held.value === to) held.value = undefined;
}

function grab({ button, target, currentTarget, pageX, pageY, pointerId }: PointerEvent) {
  if (button || (target as Element).closest('button')) return;
  (currentTarget as Element).setPointerCapture(pointerId);
  grip = { x: pageX - place.value.x, y: pageY - place.value.y };
}

function drag({ pageX, pageY }: PointerEvent) {
  if (grip) held.value = onBoard({ x: pageX - grip.x, y: pageY - grip.y });
}

function nudge(event: KeyboardEvent) {
  const by = ARROWS[event.key];
  if (!by) return;
  event.preventDefault();
  held.value = onBoard({ x: place.value.x + by[0], y: place.value.y + by[1] });
}
</script>

<template>
  <NotePaper
    class="note"
    :colour="note.colour"
    :style="{
      left: `${place.x}px`,
      top: `${place.y}px`,
      width: `${NOTE_WIDTH}px`,
      zIndex: held ? 1000 : note.layer,
    }"
    tabindex="0"
    @pointerdown="grab"
    @pointermove="drag"
    @pointerup="drop"
    @pointercancel="drop"
    @keydown="nudge"
    @keyup="ARROWS[$event.key] && drop()"
    @dblclick="emit('edit')"
  >
    <p class="typed">{{ note.text }}</p>
    <footer class="row small">
      <span class="grow">{{ note.author?.name }}</span>
      <NButton size="tiny" quaternary @click="emit('edit')">{{ t('common.change') }}</NButton>
    </footer>
  </NotePaper>
</template>

<style scoped>
.note {
  position: absolute;
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.note:focus-visible {
  outline: 2px solid var(--accent);
}
</style>
