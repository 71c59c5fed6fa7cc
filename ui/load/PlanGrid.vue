<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatDay, formatShortDays } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { t } from '../locales/i18n';
import DayTable from './DayTable.vue';
import { type Column, inCell, sumOf } from './heat';
import HeatRow from './HeatRow.vue';
import { priorityInWords } from './priorities';
import { type Cell, useCells } from './use-cells';

type Row = Api['PlanRow'];

const STEPS: Record<string, [rows: number, days: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const props = defineProps<{
  rows: Row[];
  columns: Column[];
  loads: Api['PersonLoad'][];
  namesPeople: boolean;
  reload(): Promise<void>;
}>();
const cells = useCells(props.reload);
const body = useTemplateRef('body');

const cellOf = (row: Row, { from }: Column): Cell => ({ assignmentId: row.id, day: from });
const noteOn = (row: Row) =>
  [
    props.namesPeople ? row.person.name : row.task.code,
    formatShortDays(row.task.start, row.task.end),
    priorityInWords(row, props.columns[0]?.from ?? ''),
  ]
    .filter(Boolean)
    .join(', ');
const lookOf = ({ task }: Row, { from, isWorking }: Column) =>
  isWorking ? { within: task.start <= from && from <= task.end } : 'off';

function onKey(event: KeyboardEvent, cell: Cell, row: number, column: number) {
  if (event.key === 'Escape') cells.drop(cell);
  if (event.key === 'Enter') void cells.save([cell]);
  const step = STEPS[event.key];
  // While one types, left and right move within the text.
  if (!step || (step[1] && cells.draftOf(cell))) return;
  event.preventDefault();
  const isOpen = (each: Row, at: number) => each.canEdit && Math.sign(at - row) === step[0];
  const next = step[0] < 0 ? props.rows.findLastIndex(isOpen) : props.rows.findIndex(isOpen);
  body.value?.rows[next]?.querySelectorAll('input')[column + step[1]]?.focus();
}

/** A block from a spreadsheet fills the cells to the right and below. */
function onPaste(event: ClipboardEvent, top: number, left: number) {
  const text = event.clipboardData?.getData('text').replace(/\r?\n$/, '') ?? '';
  if (!/[\t\n]/.test(text)) return;
  event.preventDefault();
  const filled = text.split(/\r?\n/).flatMap((line, down) =>
    line.split('\t').flatMap((typed, across) => {
      const [row, column] = [props.rows[top + down], props.columns[left + across]];
      return row?.canEdit && column ? { cell: cellOf(row, column), typed } : [];
    }),
  );
  for (const { cell, typed } of filled) cells.type(cell, typed);
  void cells.save(filled.map(({ cell }) => cell));
}

const inputOf = (event: Event) => event.target as HTMLInputElement;
</script>

<template>
  <DayTable
    :label="t('common.plannedHours')"
    :first="t('load.assignment')"
    :last="t('common.planned')"
    :columns="columns"
  >
    <tbody ref="body">
      <tr v-for="(row, down) in rows" :key="row.id">
        <th class="name" scope="row">
          <RouterLink :to="`/tasks/${row.task.id}`">{{ row.task.name }}</RouterLink>
          <div class="small muted">{{ noteOn(row) }}</div>
        </th>
        <td v-for="(column, across) in columns" :key="column.from" :class="lookOf(row, column)">
          <input
            v-if="row.canEdit"
            size="1"
            autocomplete="off"
            :aria-label="
              t('load.personOnTaskDay', {
                person: row.person.name,
                task: row.task.name,
                day: formatDay(column.from),
              })
            "
            :aria-invalid="!!cells.draftOf(cellOf(row, column))?.problem"
            :value="cells.draftOf(cellOf(row, column))?.text ?? inCell(row.minutes[across] ?? 0)"
            @input="cells.type(cellOf(row, column), inputOf($event).value)"
            @focus="inputOf($event).select()"
            @blur="cells.save([cellOf(row, column)])"
            @keydown="onKey($event, cellOf(row, column), down, across)"
            @paste="onPaste($event, down, across)"
          />
          <template v-else>{{ inCell(row.minutes[across] ?? 0) }}</template>
        </td>
        <td class="total">
          <span :class="{ beyond: row.plannedMinutes > (row.estimateMinutes ?? Infinity) }">{{
            writeEffort(row.plannedMinutes)
          }}</span>
          <span v-if="row.estimateMinutes" class="muted">
            {{
              ` ${t('load.ofEstimateMinutes', { estimateMinutes: writeEffort(row.estimateMinutes) })}`
            }}</span
          >
        </td>
      </tr>
    </tbody>
    <tbody>
      <tr>
        <th class="name muted" scope="row">{{ t('load.plannedHere') }}</th>
        <td v-for="(column, at) in columns" :key="at" :class="{ off: !column.isWorking }">
          {{ inCell(sumOf(rows.map((row) => row.minutes[at] ?? 0))) }}
        </td>
        <td class="total">{{ writeEffort(sumOf(rows.flatMap((row) => row.minutes))) }}</td>
      </tr>
      <HeatRow v-for="load in loads" :key="load.id" :load="load" :columns="columns">
        <span class="muted">{{ t('load.allLoadOf') }}</span> {{ load.name }}
      </HeatRow>
    </tbody>
  </DayTable>
  <ProblemNote
    :text="cells.problems() && `${t('load.markedHoursArentSaved')} ${cells.problems()}`"
  />
</template>

<style scoped>
.within {
  background: var(--active-tint);
}
input {
  width: 100%;
  min-width: 36px;
  height: 30px;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: center;
}
input:focus {
  outline: 2px solid var(--accent);
}
input[aria-invalid='true'] {
  background: var(--failed-tint);
  outline: 2px solid var(--failed);
}
.beyond {
  color: var(--failed);
  font-weight: 600;
}
</style>
