<script setup lang="ts">
import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import { NButton } from 'naive-ui';
import { t } from '../locales/i18n';
import { canvasOf, fit } from './canvas';

const props = defineProps<{ viewer: BaseViewer; left?: number }>();

function zoom(factor: number) {
  const canvas = canvasOf(props.viewer);
  canvas.zoom(canvas.zoom() * factor);
}
</script>

<template>
  <div class="zoom row">
    <NButton size="tiny" :aria-label="t('diagram.zoomOut')" @click="zoom(0.8)">−</NButton>
    <NButton size="tiny" :aria-label="t('diagram.zoomIn')" @click="zoom(1.25)">+</NButton>
    <NButton size="tiny" @click="fit(viewer, left)">{{ t('diagram.fit') }}</NButton>
  </div>
</template>
