<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { ref, shallowRef, toRef } from 'vue';
import { useRouter } from 'vue-router';
import { writeEffort } from '../../../engine/typed/effort';
import DialogForm from '../../common/DialogForm.vue';
import { formatNumber } from '../../common/format';
import SelectField from '../../fields/SelectField.vue';
import { asOptions, type Issue } from '../../issues/words';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import type { Column, Group, Place } from './columns';
import KanbanCard from './KanbanCard.vue';
import { useMoves } from './use-moves';
import '../../issues/issues.css';

const props = defineProps<{
  columns: Column[];
  group: Group;
  move(issue: Issue, place: Place): Promise<void>;
}>();
const [router, message, today] = [useRouter(), useMessage(), useHabits().today()];
const said = ref('');

async function moveAndSay(issue: Issue, place: Place) {
  await props.move(issue, place);
  const { name, cards = [] } = props.columns.find(({ id }) => id === place.columnId) ?? {};
  const at = cards.findIndex(({ id }) => id === issue.id) + 1;
  said.value = at
    ? t('kanban.isInOf', { number: issue.number, name, at, total: cards.length })
    : t('kanban.numberIsInName', { number: issue.number, name });
}

const { overId, listeners, cardAt } = useMoves(toRef(props, 'columns'), (issue, place) =>
  moveAndSay(issue, place).catch((error: Error) => message.error(error.message)),
);

const [chosen, columnId] = [shallowRef<Issue>(), ref('')];
const moveChosen = async () =>
  chosen.value && moveAndSay(chosen.value, { columnId: columnId.value });

function click(event: MouseEvent) {
  const { issue, column } = cardAt(event);
  const target = event.target as Element;
  if (!issue || !column || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (target.closest('button')) [chosen.value, columnId.value] = [issue, column.id];
  if (!target.closest('a')) return;
  event.preventDefault();
  void router.push(`/issues/${issue.id}`);
}

const minutesIn = ({ cards }: Column) =>
  cards.reduce((sum, card) => sum + (card.closedAt ? 0 : (card.remainingMinutes ?? 0)), 0);
</script>

<template>
  <div
    class="board"
    role="group"
    :aria-label="t('common.kanban')"
    tabindex="0"
    v-on="listeners"
    @click="click"
  >
    <section
      v-for="column in columns"
      :key="column.id"
      :data-column="column.id"
      :aria-label="column.name"
      :class="{ over: column.id === overId }"
    >
      <header class="row">
        <h2>{{ column.name }}</h2>
        <span class="grow small muted">{{ formatNumber(column.cards.length) }}</span>
        <span v-if="minutesIn(column)" class="small muted">{{
          t('kanban.columnLeft', { column: writeEffort(minutesIn(column)) })
        }}</span>
      </header>
      <ul>
        <KanbanCard
          v-for="issue in column.cards"
          :key="issue.id"
          :issue="issue"
          :group="group"
          :today="today"
        />
      </ul>
    </section>
  </div>
  <p class="hidden-label" role="status">{{ said }}</p>
  <DialogForm
    v-if="chosen"
    :title="t('kanban.moveNumber', { number: chosen.number })"
    :confirm="t('common.move')"
    :send="moveChosen"
    @closed="chosen = undefined"
  >
    <SelectField
      v-model="columnId"
      :label="t('kanban.toTheColumn')"
      :options="asOptions(columns)"
    />
  </DialogForm>
</template>

<style scoped>
.board {
  display: flex;
  flex: 1;
  gap: var(--space-2);
  min-height: 240px;
  overflow-x: auto;
}
section {
  display: flex;
  flex: 1 0 200px;
  flex-direction: column;
  min-width: 0;
  max-width: 340px;
  border-radius: var(--radius);
  background: var(--raised);
}
section.over {
  background: var(--selected);
}
header {
  padding: var(--space-2);
}
ul {
  flex: 1;
  padding: 0 var(--space-2);
  overflow-y: auto;
}
@media (max-width: 760px) {
  section {
    flex-basis: 260px;
    max-height: 70vh;
  }
}
</style>
