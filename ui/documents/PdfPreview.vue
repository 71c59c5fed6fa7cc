<script setup lang="ts">
/** Only draws pages. The viewer, forms and scripts of PDF.js are never loaded. */
import { NButton } from 'naive-ui';
import { getDocument, GlobalWorkerOptions, version } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerSrc from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { onScopeDispose, ref, useTemplateRef } from 'vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';

const PIXELS = 1_800;

const { url, title } = defineProps<{ url: string; title: string }>();
GlobalWorkerOptions.workerSrc = workerSrc;
const assets = `${location.origin}/assets/pdf-${version}/`;
const task = getDocument({
  ...{ url, isEvalSupported: false, verbosity: 0 },
  ...{ wasmUrl: assets, cMapUrl: assets, standardFontDataUrl: assets },
});
onScopeDispose(() => void task.destroy());

const [number, count, sheet] = [ref(1), ref(0), useTemplateRef('sheet')];
const load = useLoad(async () => {
  const pdf = await task.promise;
  count.value = pdf.numPages;
  const page = await pdf.getPage(number.value);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: PIXELS / Math.max(width, height) });
  const canvas = Object.assign(document.createElement('canvas'), {
    width: viewport.width,
    height: viewport.height,
  });
  await page.render({ canvas, viewport }).promise;
  if (page.pageNumber === number.value) sheet.value?.replaceChildren(canvas);
}, number);
</script>

<template>
  <ProblemNote v-if="load.error" :text="t('documents.pdfCantShown')" />
  <div v-if="count > 1" class="row">
    <NButton size="small" :disabled="number === 1" @click="number--">{{
      t('documents.previous')
    }}</NButton>
    <span role="status">{{ t('documents.pageNumberOfNumber2', { number, number2: count }) }}</span>
    <NButton size="small" :disabled="number === count" @click="number++">{{
      t('common.next')
    }}</NButton>
  </div>
  <div ref="sheet" role="img" :aria-label="t('documents.pageNumberOfTitle', { number, title })" />
</template>

<style scoped>
:deep(canvas) {
  display: block;
  max-width: 100%;
  border: 1px solid var(--line);
}
</style>
