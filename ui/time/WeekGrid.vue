<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatDay, formatWeekday } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { useHabits } from '../session/habits';
import CounterButton from './CounterButton.vue';
import { useDrafts } from './use-drafts';
import { placeOf, sumOf, taskName, unlessNone } from './words';

type Row = Api['Timesheet']['rows'][number];
type Cell = Row['cells'][number];

const ROWS_DOWN: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

const props = defineProps<{ sheet: Api['Timesheet']; person: string; reload(): Promise<void> }>();
const { drafts, save, problems } = useDrafts(props.reload);
const today = useHabits().today();
const body = useTemplateRef('body');

const dayAt = (at: number) => props.sheet.days[at]?.day ?? '';
const keyOf = ({ task }: Row, at: number) => `${task?.id} ${dayAt(at)}`;
const inputOf = ({ target }: Event) => target as HTMLInputElement;
const marksOf = (cell: Cell) => [
  ...(cell.isOutOfPeriod ? [t('time.outsideTasksPeriodClosed')] : []),
  ...(cell.isUnattended ? [t('time.counterWasLeftRunning')] : []),
];
const total = (part: 'logged' | 'expected') =>
  writeEffort(props.sheet.days.reduce((sum, day) => sum + day[part], 0));

function onKey(event: KeyboardEvent, key: string, at: number) {
  if (event.key === 'Escape') drafts[key] = undefined;
  const down = ROWS_DOWN[event.key];
  if (!down) return;
  event.preventDefault();
  const column = [...(body.value?.querySelectorAll<HTMLElement>(`[data-day="${at}"]`) ?? [])];
  const next = column[column.indexOf(inputOf(event)) + down];
  if (next) next.focus();
  else void save(key);
}
</script>

<template>
  <div class="sideways">
    <table class="table pinned" :aria-label="t('common.timesheet')">
      <thead>
        <tr>
          <th class="wide">{{ t('common.task') }}</th>
          <th
            v-for="{ day, off } in sheet.days"
            :key="day"
            class="day"
            :class="{ off, today: day === today }"
          >
            <RouterLink :to="{ path: '/time/day', query: { day, person: person || undefined } }"
              >{{ formatWeekday(day) }} {{ Number(day.slice(8)) }}</RouterLink
            >
          </th>
          <th class="figure">{{ t('common.total') }}</th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr v-for="row in sheet.rows" :key="row.task?.id ?? ''">
          <th scope="row">
            <div v-if="row.task" class="row">
              <div class="grow">
                <RouterLink :to="`/tasks/${row.task.id}`">{{ row.task.name }}</RouterLink>
                <p class="small muted">{{ placeOf(row.task) }}</p>
              </div>
              <CounterButton v-if="row.canLog" :task="row.task" short />
            </div>
            <span v-else class="muted">{{ taskName(null) }}</span>
          </th>
          <td
            v-for="(cell, at) in row.cells"
            :key="dayAt(at)"
            class="day"
            :class="{
              off: sheet.days[at]?.off,
              marked: marksOf(cell).length,
              noted: cell.notes.length,
            }"
            :title="[...marksOf(cell), ...cell.notes].join('\n') || undefined"
          >
            <input
              v-if="row.canLog && row.task"
              autocomplete="off"
              :data-day="at"
              :aria-label="`${row.task.name}, ${formatDay(dayAt(at))}`"
              :aria-invalid="!!drafts[keyOf(row, at)]?.problem"
              :value="drafts[keyOf(row, at)]?.text ?? unlessNone(cell.minutes)"
              @input="
                drafts[keyOf(row, at)] = {
                  task: row.task,
                  day: dayAt(at),
                  text: inputOf($event).value,
                }
              "
              @focus="inputOf($event).select()"
              @blur="save(keyOf(row, at))"
              @keydown="onKey($event, keyOf(row, at), at)"
            />
            <template v-else>{{ unlessNone(cell.minutes) }}</template>
            <span class="hidden-label">{{ marksOf(cell).join('. ') }}</span>
          </td>
          <td class="figure">{{ unlessNone(sumOf(row.cells)) }}</td>
        </tr>
        <tr v-if="!sheet.rows.length">
          <td colspan="9" class="muted">{{ t('time.noWorkLoggedWeek') }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{{ t('common.logged') }}</th>
          <td
            v-for="{ day, off, logged, expected } in sheet.days"
            :key="day"
            class="day"
            :class="{ off, short: day < today && logged < expected }"
          >
            {{ logged || expected ? writeEffort(logged) : '' }}
          </td>
          <td class="figure">{{ total('logged') }}</td>
        </tr>
        <tr class="expected small muted">
          <th scope="row">{{ t('time.expected') }}</th>
          <td v-for="{ day, off, expected } in sheet.days" :key="day" class="day" :class="{ off }">
            {{ off === 'absence' ? t('common.away') : unlessNone(expected) }}
          </td>
          <td class="figure">{{ total('expected') }}</td>
        </tr>
      </tfoot>
    </table>
  </div>
  <ProblemNote v-for="{ key, text } in problems" :key="key" :text="text">
    <NButton size="small" @click="drafts[key] = undefined">{{ t('common.discard') }}</NButton>
  </ProblemNote>
  <p
    v-if="sheet.rows.some(({ cells }) => cells.some((cell) => marksOf(cell).length))"
    class="small muted"
  >
    <RichText message="time.markedTime"
      ><template #marked
        ><span class="tag status-suspended">{{ t('time.marked') }}</span></template
      ></RichText
    >
  </p>
</template>

<style scoped src="./tables.css" />
<style scoped>
.table .day {
  position: relative;
  min-width: 58px;
  padding: 2px;
  font-variant-numeric: tabular-nums;
  text-align: center;
  white-space: nowrap;
}
.day a {
  display: block;
  line-height: 28px;
}
.table .today {
  box-shadow: inset 0 -2px var(--accent);
  font-weight: 700;
}
.marked {
  background: var(--suspended-tint);
}
.noted::after {
  position: absolute;
  top: 0;
  right: 0;
  border: 3px solid var(--accent);
  border-bottom-color: transparent;
  border-left-color: transparent;
  content: '';
}
.short {
  color: var(--failed);
}
.expected {
  font-weight: 400;
}
input {
  width: 54px;
  height: 32px;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  outline-color: var(--accent);
  background: none;
  color: inherit;
  font: inherit;
  text-align: inherit;
}
[aria-invalid='true'] {
  border-color: var(--failed);
  background: var(--failed-tint);
}
</style>
