<script setup lang="ts">
/** A page at rest needs no library: the widgets stand in reading order, placed by CSS. */
import type { Widget } from './kinds';
import { usePulse } from './use-pulse';
import WidgetCard from './WidgetCard.vue';

defineProps<{ widgets: Widget[] }>();
const pulse = usePulse();
const areaOf = ({ x, y, w, h }: Widget) => `${y + 1} / ${x + 1} / span ${h} / span ${w}`;
</script>

<template>
  <div class="widgets">
    <WidgetCard
      v-for="widget in widgets"
      :key="widget.id"
      :widget="widget"
      :pulse="pulse"
      :style="{ gridArea: areaOf(widget) }"
    />
  </div>
</template>

<style scoped>
.widgets {
  display: grid;
  grid-auto-rows: 48px;
  grid-template-columns: repeat(12, minmax(0, 1fr));
  gap: 12px;
}
@media (max-width: 760px) {
  .widgets {
    display: flex;
    flex-direction: column;
  }
  .widgets > .widget {
    height: auto;
  }
}
</style>
