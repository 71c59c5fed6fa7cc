<script setup lang="ts">
import { sizeInWords } from '../../engine/files/names';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import { holderPage } from './addresses';

defineProps<{ documents: Api['Document'][]; showHolder?: boolean }>();

const factsOf = ({ kind, newest: { size, number, person, at } }: Api['Document']) =>
  [
    kind === 'file' ? sizeInWords(size ?? 0) : t(`documents.${kind}`),
    number > 1 && t('documents.version', { number }),
    person?.name,
    formatInstant(at),
  ]
    .filter(Boolean)
    .join(' · ');
</script>

<template>
  <ul class="documents">
    <li v-for="each in documents" :key="each.id">
      <div class="row">
        <RouterLink :to="`/documents/${each.id}`">{{ each.title }}</RouterLink>
        <span v-if="each.lockedBy" class="tag status-suspended">{{
          t('documents.lockedBy', each.lockedBy)
        }}</span>
      </div>
      <p class="small muted">
        <template v-if="showHolder">
          <RouterLink v-if="each.holder.isReadable" :to="holderPage(each.holder)">{{
            each.holder.name
          }}</RouterLink>
          <template v-else>{{ each.holder.name }}</template>
          ·
        </template>
        {{ factsOf(each) }}
      </p>
    </li>
  </ul>
</template>

<style scoped>
.documents {
  display: grid;
  gap: var(--space-2);
}
p a {
  color: inherit;
}
</style>
