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
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useSession } from '../session/store';

const { plan } = defineProps<{ plan: Api['ImportedPlan'] }>();
const emit = defineEmits<{ calendarChanged: [] }>();
const [action, confirm, session] = [useAction(), useConfirm(), useSession()];
const matched = computed(() => plan.resources.flatMap(({ match }) => match?.name ?? []));

async function takeCalendar() {
  const isSure = await confirm({
    title: t('exchange.useFilesWorkingDaysQuestion'),
    text: t('exchange.wholeCompanyGetsFiles'),
    confirm: t('exchange.changeTheCalendar'),
  });
  if (!isSure || !plan.calendar) return;
  await answer(api.PUT('/calendar', { body: plan.calendar }));
  emit('calendarChanged');
}
</script>

<template>
  <p role="status">
    {{
      t('exchange.thisMakesAnd', {
        tasks: counted(plan.tasks, 'exchange.numberTasks'),
        links: counted(plan.links, 'exchange.numberLinks'),
        assignments: counted(plan.assignments, 'exchange.numberAssignments'),
      })
    }}
    <template v-if="matched.length">{{
      t('exchange.matchedByName', { matched: listed(matched) })
    }}</template>
  </p>
  <section v-if="plan.warnings.length" class="stack tight" aria-labelledby="not-carried">
    <h2 id="not-carried">{{ t('exchange.whatCantBeCarried') }}</h2>
    <ShortList :lines="plan.warnings.map(said)" :most="plan.warnings.length" />
    <div v-if="plan.calendar && session.me?.isAdmin">
      <NButton size="small" @click="action.run(takeCalendar)">{{
        t('exchange.useFilesWorkingDays')
      }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
  <table class="table" :aria-label="t('common.tasks')">
    <thead>
      <tr>
        <th>{{ t('common.task') }}</th>
        <th>{{ t('common.dates') }}</th>
        <th class="wide-only">{{ t('common.days') }}</th>
        <th class="wide-only">{{ t('common.done') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, at) in plan.outline" :key="at">
        <td>
          <div :style="{ marginLeft: `${Math.min(row.level, 8) * 14}px` }">
            {{ row.name }}
            <span v-if="row.isMilestone" class="tag">{{ t('common.milestone') }}</span>
          </div>
        </td>
        <td class="tight">{{ formatDays(row.start, row.end) }}</td>
        <td class="tight wide-only">{{ row.duration }}</td>
        <td class="tight wide-only">{{ row.progress }}%</td>
      </tr>
    </tbody>
  </table>
  <p v-if="plan.tasks > plan.outline.length" class="muted">
    {{ counted(plan.tasks - plan.outline.length, 'exchange.andMoreTasks') }}
  </p>
</template>
