<script setup lang="ts">
import { API } from '../api/client';
import type { Api } from '../api/types';
import MarkdownText from '../common/MarkdownText.vue';
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';

defineProps<{ report: Api['Report'] }>();
</script>

<template>
  <img v-if="report.hasLogo" :src="`${API}/logo`" :alt="t('reports.theCompanysLogo')" />
  <div>
    <PageHeader :title="report.title" />
    <p class="muted">{{ t('reports.reportOfMadeOn', { madeOn: report.madeOn }) }}</p>
  </div>
  <section
    v-for="{ key, title, text, columns, rows, isCut } in report.sections"
    :key="key"
    class="stack tight"
    :aria-label="title"
  >
    <h2>{{ title }}</h2>
    <MarkdownText v-if="text" :text="text" />
    <p v-else-if="!rows.length" class="muted">{{ t('reports.none') }}</p>
    <table v-else-if="columns" class="table">
      <thead>
        <tr>
          <th v-for="column in columns" :key="column">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, at) in rows" :key="at">
          <td v-for="(cell, place) in row" :key="place">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <dl v-else class="fields">
      <div v-for="[label, value] in rows" :key="label">
        <dt class="small muted">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <p v-if="isCut" class="small muted">
      {{ t('reports.onlyFirstShown', { number: rows.length }) }}
    </p>
  </section>
</template>

<style scoped>
img {
  max-width: 240px;
  max-height: 66px;
}
h2 {
  font-size: 16px;
  break-after: avoid;
}
td:first-child {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
tr {
  break-inside: avoid;
}
.fields {
  grid-template-columns: repeat(auto-fit, minmax(100px, 1fr));
}
@media (max-width: 760px) {
  .table th,
  .table td {
    padding-inline: var(--space-1);
    font-size: 12px;
  }
}
</style>
