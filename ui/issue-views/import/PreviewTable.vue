<script setup lang="ts">
import { SEVERITY_WORDS } from '../../../engine/issues/severities';
import { writeEffort } from '../../../engine/typed/effort';
import type { Api } from '../../api/types';
import { formatDay, formatNumber } from '../../common/format';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';

defineProps<{ read: Api['IssueImportPreview'] }>();
const WIDE = [
  t('common.type'),
  t('common.severity'),
  t('common.assignee'),
  t('common.estimate'),
  t('common.tags'),
];
</script>

<template>
  <section class="card stack tight" :aria-label="t('common.preview')">
    <h2>
      {{ t('common.preview')
      }}<template v-if="read.count > read.issues.length"
        >:
        {{
          t('issueImport.theFirstOf', {
            number: read.issues.length,
            number2: formatNumber(read.count),
          })
        }}</template
      >
    </h2>
    <table class="table">
      <thead>
        <tr>
          <th
            v-for="name in [
              t('common.row'),
              t('common.title'),
              t('common.status'),
              t('common.due'),
            ]"
            :key="name"
          >
            {{ name }}
          </th>
          <th v-for="name in WIDE" :key="name" class="wide-only">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="issue in read.issues" :key="issue.row">
          <td class="muted">{{ issue.row }}</td>
          <td class="title">{{ issue.title }}</td>
          <td>{{ shipped(issue.status) }}</td>
          <td class="tight">{{ issue.due && formatDay(issue.due) }}</td>
          <td class="wide-only">{{ issue.type }}</td>
          <td class="wide-only">{{ shipped(SEVERITY_WORDS[issue.severity]) }}</td>
          <td class="wide-only">{{ issue.assignee }}</td>
          <td class="wide-only">
            {{ issue.estimateMinutes === null ? '' : writeEffort(issue.estimateMinutes) }}
          </td>
          <td class="wide-only">{{ issue.tags.join(', ') }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.title {
  overflow-wrap: anywhere;
}
</style>
