<script setup lang="ts">
import { computed } from 'vue';
import { renderMarkdown } from './markdown';

const props = defineProps<{ text: string }>();
const html = computed(() => renderMarkdown(props.text));
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The renderer escapes all HTML in the text. -->
  <div class="markdown" v-html="html" />
</template>

<style scoped>
.markdown {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  overflow-x: auto;
}
:deep(:is(ul, ol)) {
  padding-left: var(--space-5);
  list-style: revert;
}
:deep(:is(h1, h2, h3, h4, h5, h6)) {
  margin: 0;
  font-size: 1em;
}
:deep(a) {
  text-decoration: underline;
}
:deep(:is(pre, blockquote)) {
  margin: 0;
  padding: var(--space-1) var(--space-2);
  background: var(--raised);
  white-space: pre-wrap;
}
:deep(table) {
  width: max-content;
  border-collapse: collapse;
}
:deep(:is(th, td)) {
  padding: var(--space-1) var(--space-2);
  border: 1px solid var(--line);
}
</style>
