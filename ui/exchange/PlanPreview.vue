<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatDays, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useSession } from '../session/store';

const { plan } = defineProps<{ plan: Api['ImportedPlan'] }>();
const emit = defineEmits<{ calendarChanged: [] }>();
const [action, confirm, session] = [useAction(), useConfirm(), useSession()];
const matched = computed(() => plan.resources.flatMap(({ match }) => match?.name ?? []));

async function takeCalendar() {
  const isSure = await confirm({
    title: 'Use the file’s working days?',
    text: 'The whole company gets the file’s week and its days off, and every open project is re-planned.',
    confirm: 'Change the calendar',
  });
  if (!isSure || !plan.calendar) return;
  await answer(api.PUT('/calendar', { body: plan.calendar }));
  emit('calendarChanged');
}
</script>

<template>
  <p role="status">
    This makes {{ counted(plan.tasks, 'task') }}, {{ counted(plan.links, 'link') }} and
    {{ counted(plan.assignments, 'assignment') }}.
    <template v-if="matched.length">Matched by name: {{ listed(matched) }}.</template>
  </p>
  <section v-if="plan.warnings.length" class="stack tight" aria-labelledby="not-carried">
    <h2 id="not-carried">What can’t be carried</h2>
    <ShortList :lines="plan.warnings" :most="plan.warnings.length" />
    <div v-if="plan.calendar && session.me?.isAdmin">
      <NButton size="small" @click="action.run(takeCalendar)">Use the file’s working days…</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
  <table class="table" aria-label="Tasks">
    <thead>
      <tr>
        <th>Task</th>
        <th>Dates</th>
        <th class="wide-only">Days</th>
        <th class="wide-only">Done</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, at) in plan.outline" :key="at">
        <td>
          <div :style="{ marginLeft: `${Math.min(row.level, 8) * 14}px` }">
            {{ row.name }} <span v-if="row.isMilestone" class="tag">Milestone</span>
          </div>
        </td>
        <td class="tight">{{ formatDays(row.start, row.end) }}</td>
        <td class="tight wide-only">{{ row.duration }}</td>
        <td class="tight wide-only">{{ row.progress }}%</td>
      </tr>
    </tbody>
  </table>
  <p v-if="plan.tasks > plan.outline.length" class="muted">
    And {{ counted(plan.tasks - plan.outline.length, 'more task') }}.
  </p>
</template>
