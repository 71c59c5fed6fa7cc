<script setup lang="ts">
import { writeEffort } from '../../engine/typed/effort';
import type { Grouping } from '../../engine/worklogs/groupings';
import type { Api } from '../api/types';
import { formatDay, formatNumber } from '../common/format';
import { formatMoney } from '../costs/money';
import { t } from '../locales/i18n';

const props = defineProps<{ totals: Api['WorkTotals']; groupings: Grouping[] }>();
const nameOf = (name: string, at: number) =>
  ['day', 'week'].includes(props.groupings[at] ?? '') ? formatDay(name) : name;
</script>

<template>
  <div class="sideways" tabindex="0">
    <table class="table" :aria-label="t('time.totals')">
      <thead>
        <tr>
          <th v-for="grouping in groupings" :key="grouping" class="grouping">
            {{ t(`groupings.${grouping}`) }}
          </th>
          <td v-if="!groupings.length" />
          <th class="figure">{{ t('common.worklogs') }}</th>
          <th class="figure">{{ t('common.time') }}</th>
          <th v-if="totals.total.cost" class="figure">{{ t('time.cost') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(group, row) in totals.groups" :key="row">
          <th v-for="({ name }, at) in group.keys" :key="at" scope="row">{{ nameOf(name, at) }}</th>
          <td class="figure">{{ formatNumber(group.count) }}</td>
          <td class="figure">{{ writeEffort(group.minutes) }}</td>
          <td v-if="totals.total.cost" class="figure">
            {{ group.cost ? formatMoney(group.cost) : '' }}
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" :colspan="groupings.length || 1">{{ t('common.total') }}</th>
          <td class="figure">{{ formatNumber(totals.total.count) }}</td>
          <td class="figure">{{ writeEffort(totals.total.minutes) }}</td>
          <td v-if="totals.total.cost" class="figure">{{ formatMoney(totals.total.cost) }}</td>
        </tr>
      </tfoot>
    </table>
  </div>
  <p v-if="totals.total.cost && totals.total.uncostedMinutes" class="small muted">
    {{
      t('time.costLeavesOutWork', { uncostedMinutes: writeEffort(totals.total.uncostedMinutes) })
    }}
  </p>
</template>

<style scoped src="./tables.css" />
<style scoped>
.grouping {
  text-transform: capitalize;
}
</style>
