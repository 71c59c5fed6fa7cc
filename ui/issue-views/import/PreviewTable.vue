<script setup lang="ts">
import { SEVERITY_WORDS } from '../../../engine/issues/severities';
import { writeEffort } from '../../../engine/typed/effort';
import type { Api } from '../../api/types';
import { formatDay, formatNumber } from '../../common/format';

defineProps<{ read: Api['IssueImportPreview'] }>();
const WIDE = ['Type', 'Severity', 'Assignee', 'Estimate', 'Tags'];
</script>

<template>
  <section class="card stack tight" aria-label="Preview">
    <h2>
      Preview<template v-if="read.count > read.issues.length"
        >: the first {{ read.issues.length }} of {{ formatNumber(read.count) }}</template
      >
    </h2>
    <table class="table">
      <thead>
        <tr>
          <th v-for="name in ['Row', 'Title', 'Status', 'Due']" :key="name">{{ name }}</th>
          <th v-for="name in WIDE" :key="name" class="wide-only">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="issue in read.issues" :key="issue.row">
          <td class="muted">{{ issue.row }}</td>
          <td class="title">{{ issue.title }}</td>
          <td>{{ issue.status }}</td>
          <td class="tight">{{ issue.due && formatDay(issue.due) }}</td>
          <td class="wide-only">{{ issue.type }}</td>
          <td class="wide-only">{{ SEVERITY_WORDS[issue.severity] }}</td>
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
