<script setup lang="ts">
import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import { NButton } from 'naive-ui';
import { canvasOf, fit } from './canvas';

const props = defineProps<{ viewer: BaseViewer; left?: number }>();

function zoom(factor: number) {
  const canvas = canvasOf(props.viewer);
  canvas.zoom(canvas.zoom() * factor);
}
</script>

<template>
  <div class="zoom row">
    <NButton size="tiny" aria-label="Zoom out" @click="zoom(0.8)">−</NButton>
    <NButton size="tiny" aria-label="Zoom in" @click="zoom(1.25)">+</NButton>
    <NButton size="tiny" @click="fit(viewer, left)">Fit</NButton>
  </div>
</template>
