<script setup lang="ts">
/** What stands for the grid on a phone. */
import type { Widget } from './kinds';

const widgets = defineModel<Widget[]>({ required: true });
defineSlots<{ default(props: { widget: Widget }): unknown }>();
</script>

<template>
  <div class="stack">
    <div v-for="widget in widgets" :key="widget.id" :data-widget="widget.id">
      <slot :widget="widget" />
    </div>
  </div>
</template>

<style scoped>
[data-widget] {
  height: 120px;
}
</style>
