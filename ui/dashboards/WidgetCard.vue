<script setup lang="ts">
import { computed } from 'vue';
import { API } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { usualTitle, type Widget } from './kinds';
import { contentOf } from './widgets/content';
import WidgetRows from './widgets/WidgetRows.vue';

/** It reads again when `pulse` changes. */
const props = defineProps<{ widget: Widget; pulse?: number; isInert?: boolean }>();
defineSlots<{ header?(props: { title: string }): unknown }>();

const settings = () => JSON.stringify({ ...props.widget, x: 0, y: 0, w: 0, h: 0 });
const load = useLoad(
  () => contentOf(props.widget),
  settings,
  () => props.pulse,
);
const title = computed(() => props.widget.title || load.data?.title || usualTitle(props.widget));
const empty = computed(() => {
  const { type } = props.widget;
  return t(type === 'page' || type === 'checklist' ? 'widgets.empty' : `widgets.${type}Empty`);
});
const frame = computed(
  () =>
    props.widget.type === 'page' &&
    `${API}/embedded-page?url=${encodeURIComponent(props.widget.url)}`,
);
</script>

<template>
  <section class="widget box" :aria-label="title">
    <header>
      <slot name="header" :title="title">
        <h2>
          <RouterLink v-if="load.data?.to" :to="load.data.to">{{ title }}</RouterLink>
          <template v-else>{{ title }}</template>
        </h2>
        <a
          v-if="widget.type === 'page' && load.data"
          class="small"
          :href="widget.url"
          target="_blank"
          rel="noopener noreferrer"
        >
          {{ t('widgets.openPage') }}
        </a>
      </slot>
    </header>
    <iframe v-if="frame && load.data && !load.error" :src="frame" :title="title" :inert="isInert" />
    <div v-else class="body" :inert="isInert" :tabindex="load.data?.rows.length ? 0 : undefined">
      <LoadState v-slot="{ data }" :load="load">
        <WidgetRows v-if="!frame" :content="data" :empty="empty" />
      </LoadState>
    </div>
  </section>
</template>

<style scoped>
.widget {
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  overflow: hidden;
  background: var(--page);
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-1);
  align-items: center;
  min-height: 36px;
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--line);
  background: var(--raised);
}
h2 {
  flex: 1;
}
h2 a {
  color: inherit;
}
.body {
  flex: 1;
  padding: var(--space-2) var(--space-3);
  overflow: auto;
  outline-offset: -2px;
}
iframe {
  flex: 1;
  width: 100%;
  border: 0;
}
@media (max-width: 760px) {
  .body {
    max-height: 70dvh;
  }
  iframe {
    min-height: 60dvh;
  }
}
</style>
