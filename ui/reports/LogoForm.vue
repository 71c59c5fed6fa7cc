<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, API, api, fileBody } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import FileButton from '../files/FileButton.vue';
import { t } from '../locales/i18n';

const [WIDTH, HEIGHT] = [960, 264];
const [action, hasLogo, changes] = [useAction(), ref(true), ref(0)];

/** On white, as on paper. */
async function asJpeg(file: File): Promise<Blob> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(t('reports.fileIsntPictureCan'));
  });
  const scale = Math.min(1, WIDTH / picture.width, HEIGHT / picture.height);
  const canvas = new OffscreenCanvas(
    Math.ceil(picture.width * scale),
    Math.ceil(picture.height * scale),
  );
  const pen = Object.assign(canvas.getContext('2d') as OffscreenCanvasRenderingContext2D, {
    fillStyle: 'white',
  });
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 });
}

const set = (file?: File) =>
  action.run(async () => {
    await answer(file ? api.PUT('/logo', fileBody(await asJpeg(file))) : api.DELETE('/logo'));
    hasLogo.value = !!file;
    changes.value++;
  });
</script>

<template>
  <section class="card stack" :aria-label="t('reports.logo')">
    <h2>{{ t('reports.logo') }}</h2>
    <div class="row">
      <img
        v-if="hasLogo"
        :src="`${API}/logo?${changes}`"
        :alt="t('reports.theCompanysLogo')"
        @error="hasLogo = false"
      />
      <p class="grow muted">{{ t('reports.headsReportsPublicPages') }}</p>
      <FileButton single :busy="action.busy" @chosen="set($event[0])">{{
        t('reports.chooseALogo')
      }}</FileButton>
      <NButton v-if="hasLogo" size="small" @click="set()">{{ t('reports.removeTheLogo') }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
</template>

<style scoped>
img {
  max-width: 160px;
  max-height: 44px;
}
</style>
