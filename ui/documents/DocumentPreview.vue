<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import type { Api } from '../api/types';
import MarkdownText from '../common/MarkdownText.vue';
import { t } from '../locales/i18n';
import { versionAddress } from './addresses';

const PdfPreview = defineAsyncComponent(() => import('./PdfPreview.vue'));
const SHOWN_CHARACTERS = 20_000;
const NO_PREVIEW = {
  waiting: t('documents.textBeingRead'),
  failed: t('documents.textCouldntReadSo'),
  too_large: t('documents.tooLargeShownSearched'),
  no_text: t('documents.noPreviewFile'),
};

const { document, version } = defineProps<{
  document: Api['Document'];
  version: Api['DocumentVersion'];
  text: string;
}>();
const url = versionAddress(document.id, version.number);
const isSmall = (version.size ?? 0) <= LIMITS.readFileBytes;
const isPdf = isSmall && version.type === 'application/pdf';
const isImage = ref(isSmall && /^image\/(png|jpeg|gif|webp)$/.test(version.type ?? ''));
</script>

<template>
  <MarkdownText v-if="document.kind === 'text'" :text="text" />
  <p v-else-if="version.url">
    <a :href="version.url" target="_blank" rel="noopener noreferrer">{{ version.url }}</a>
  </p>
  <img v-else-if="isImage" :src="url" :alt="document.title" @error="isImage = false" />
  <PdfPreview v-else-if="isPdf" :url="url" :title="document.title" />
  <template v-else-if="version.reading === 'read'">
    <p class="small muted">
      {{
        text.length > SHOWN_CHARACTERS
          ? t('documents.beginningTextWithoutFormatting')
          : t('documents.itsTextWithoutFormatting')
      }}
    </p>
    <p class="typed">{{ text.slice(0, SHOWN_CHARACTERS) }}</p>
  </template>
  <p v-else class="muted">{{ NO_PREVIEW[version.reading ?? 'no_text'] }}</p>
</template>

<style scoped>
img {
  max-width: 100%;
}
</style>
