<script setup lang="ts">
/** Only the cropped square is sent, so a camera's notes on time and place stay behind. */
import { NButton } from 'naive-ui';
import { reactive, shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { answer, api, byId, fileBody } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { t } from '../../locales/i18n';
import { dragged, squareOf } from './crop';

const SIDE = 320;
const WHOLE = { zoom: 1, across: 0.5, down: 0.5 };
const SLIDERS = [
  { key: 'zoom', label: t('people.zoom'), min: 1, max: 5 },
  { key: 'across', label: t('people.leftToRight'), min: 0, max: 1 },
  { key: 'down', label: t('people.topToBottom'), min: 0, max: 1 },
] as const;

const { person } = defineProps<{ person: Api['Person'] }>();
const emit = defineEmits<{ changed: []; closed: [] }>();
const action = useAction();
const canvas = useTemplateRef('canvas');
const picture = shallowRef<ImageBitmap>();
const crop = reactive({ ...WHOLE });

async function open({ target }: Event) {
  const file = (target as HTMLInputElement).files?.[0];
  if (!file) return;
  picture.value = await createImageBitmap(file).catch(() => {
    throw new Error(t('people.cantReadPicture', { file: file.name }));
  });
  Object.assign(crop, WHOLE);
}

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || !picture.value) return;
  const { x, y, side } = squareOf(picture.value, crop);
  // JPEG would turn a logo's transparent ground black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, SIDE, SIDE);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture.value, x, y, side, side, 0, 0, SIDE, SIDE);
});

let last = { x: 0, y: 0 };
function drag({ type, pointerId, x, y }: PointerEvent) {
  if (!canvas.value || !picture.value) return;
  const shown = canvas.value.clientWidth;
  if (type === 'pointerdown') canvas.value.setPointerCapture(pointerId);
  else if (canvas.value.hasPointerCapture(pointerId))
    Object.assign(crop, dragged(picture.value, crop, (x - last.x) / shown, (y - last.y) / shown));
  last = { x, y };
}

async function save() {
  const photo = await new Promise<Blob | null>((done) =>
    canvas.value?.toBlob(done, 'image/jpeg', 0.88),
  );
  await answer(api.PUT('/people/{id}/photo', { ...byId(person.id), ...fileBody(photo ?? '') }));
  emit('changed');
}

async function remove() {
  await answer(api.DELETE('/people/{id}/photo', byId(person.id)));
  emit('changed');
  emit('closed');
}
</script>

<template>
  <DialogForm
    :title="t('people.photoOfPerson', { person: person.name })"
    :confirm="t('common.save')"
    :disabled="!picture"
    :send="save"
    @closed="emit('closed')"
  >
    <label class="stack tight">
      <span class="small muted">{{ t('people.picture') }}</span>
      <input type="file" accept="image/*" @change="action.run(() => open($event))" />
    </label>
    <div v-if="picture" class="row">
      <canvas
        ref="canvas"
        :class="person.kind"
        :width="SIDE"
        :height="SIDE"
        role="img"
        :aria-label="t('people.photo')"
        @pointerdown="drag"
        @pointermove="drag"
      />
      <div class="grow stack">
        <label v-for="{ key, label, min, max } in SLIDERS" :key="key" class="stack tight">
          <span class="small muted">{{ label }}</span>
          <input v-model.number="crop[key]" type="range" :min="min" :max="max" step="0.02" />
        </label>
      </div>
    </div>
    <div v-else-if="person.photoId">
      <NButton size="small" @click="action.run(remove)">{{ t('people.removeThePhoto') }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </DialogForm>
</template>

<style scoped>
canvas {
  width: min(220px, 50%);
  margin-right: var(--space-3);
  border-radius: var(--radius);
  outline: 1px solid var(--line);
  cursor: move;
  touch-action: none;
}
canvas.person {
  border-radius: 50%;
}
</style>
