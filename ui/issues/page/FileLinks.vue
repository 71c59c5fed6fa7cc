<script setup lang="ts" generic="T extends Api['Attachment']">
import { sizeInWords } from '../../../engine/files/names';
import { API } from '../../api/client';
import type { Api } from '../../api/types';

defineProps<{ files: T[] }>();
defineSlots<{ default?(props: { file: T }): unknown }>();
</script>

<template>
  <ul v-if="files.length" class="row">
    <li v-for="file in files" :key="file.id" class="box row small">
      <a :href="`${API}/issue-attachments/${file.id}`" download>{{ file.name }}</a>
      <span class="muted">{{ sizeInWords(file.size) }}</span>
      <slot :file="file" />
    </li>
  </ul>
</template>

<style scoped>
li {
  padding: var(--space-1) var(--space-2);
}
</style>
