<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { targetsOf } from '../search/targets';
import { renderMarkdown } from './markdown';
import { useLoad } from './use-load';

const props = defineProps<{ text: string }>();
const router = useRouter();
// Until they are known, and if they can't be, references stay as they were typed.
const targets = useLoad(
  async () => targetsOf(props.text),
  () => props.text,
);
const html = computed(() => renderMarkdown(props.text, targets.data));

function follow(event: MouseEvent) {
  const path = (event.target as Element).closest('a[data-reference]')?.getAttribute('href');
  if (!path || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  void router.push(path);
}
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The renderer escapes all HTML in the text. -->
  <div class="markdown" @click="follow" v-html="html" />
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
