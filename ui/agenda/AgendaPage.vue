<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { addDays } from '../../engine/calendar/days';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { dateTimeFormat, formatDays } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import PickField from '../fields/PickField.vue';
import { onProjectChange, onTopic } from '../live/store';
import { t } from '../locales/i18n';
import AgendaGrid from './AgendaGrid.vue';
import AgendaHeader from './AgendaHeader.vue';
import AgendaList from './AgendaList.vue';
import { timesOf } from './clock';
import { entriesOf, type Entry } from './entries';
import EventDialog from './EventDialog.vue';
import EventForm from './EventForm.vue';
import { periodOf, stepped, type View, VIEWS } from './periods';
import { readAgenda } from './read-agenda';
import ScopeDialog from './ScopeDialog.vue';
import { useWhose } from './use-whose';
import { ownDayOf, ownZone, type Scope, type Times, whenInWords } from './words';

const [route, router, action, whose] = [useRoute(), useRouter(), useAction(), useWhose()];
const [askedView, askedDay] = [useQuery('view'), useQuery('day')];
const [eventId, occurrence] = [useQuery('event'), useQuery('occurrence')];

const today = () => ownDayOf(new Date().toISOString());
const usualView = matchMedia('(max-width: 760px)').matches ? 'list' : 'week';
const view = computed(() =>
  Object.hasOwn(VIEWS.value, askedView.value) ? (askedView.value as View) : usualView,
);
const day = computed(() =>
  /^\d{4}-\d\d-\d\d$/.test(askedDay.value) && Date.parse(askedDay.value) ? askedDay.value : today(),
);
const period = computed(() => periodOf(view.value, day.value));
const months = dateTimeFormat({ month: 'long', year: 'numeric', timeZone: 'UTC' });
const heading = computed(() =>
  view.value === 'month'
    ? months.value.format(new Date(day.value))
    : formatDays(period.value.from, addDays(period.value.to, -1)),
);

const asked = computed(() => `${period.value.from} ${period.value.to} ${whose.value}`);
const agenda = useLoad(
  async () => ({ asked: asked.value, ...(await readAgenda({ ...period.value, ...whose.query })) }),
  asked,
);
onTopic('agenda', agenda.reload);
onProjectChange(agenda.reload);
const entries = computed(() =>
  agenda.data?.asked === asked.value ? entriesOf(agenda.data, !!whose.value) : null,
);

const show = (event?: string | null, which?: string | null) =>
  router.replace({
    query: { ...route.query, event: event ?? undefined, occurrence: which ?? undefined },
  });

const open = ({ taskId, occurrence: item }: Entry) =>
  taskId ? router.push(`/tasks/${taskId}`) : show(item?.eventId, item?.occurrence);

const adding = shallowRef<Times>();
function add() {
  const clock = {
    allDay: false,
    firstDay: day.value,
    lastDay: day.value,
    from: '09:00',
    to: '10:00',
  };
  adding.value = { allDay: false, ...timesOf(clock, ownZone.value) };
}

const moving = shallowRef<{ item: Api['Occurrence']; times: Times }>();
async function move(item: Api['Occurrence'], { start, end }: Times, scope: Scope) {
  const body = { start, end, scope, occurrence: item.occurrence ?? undefined };
  await answer(api.PATCH('/events/{id}', { ...byId(item.eventId ?? ''), body }));
  await agenda.reload();
}
function dropped({ occurrence: item }: Entry, times: Times) {
  if (item?.recurs) moving.value = { item, times };
  else if (item) void action.run(() => move(item, times, 'all'));
}
const moveInSeries = async (scope: Scope) =>
  moving.value && move(moving.value.item, moving.value.times, scope);
</script>

<template>
  <div class="page full">
    <AgendaHeader :title="t('common.agenda')"
      ><ExportButton list="agenda" :query="{ ...period, ...whose.query }" size="medium" /><NButton
        type="primary"
        @click="add"
        >{{ t('agenda.newEvent') }}</NButton
      ></AgendaHeader
    >
    <div class="row">
      <NButton
        size="small"
        :aria-label="t('common.earlier')"
        @click="askedDay = stepped(view, day, -1)"
        >←</NButton
      >
      <NButton size="small" @click="askedDay = ''">{{ t('common.today') }}</NButton>
      <NButton
        size="small"
        :aria-label="t('common.later')"
        @click="askedDay = stepped(view, day, 1)"
        >→</NButton
      >
      <h2 class="period" aria-live="polite">{{ heading }}</h2>
      <PickField
        v-model="whose.ids"
        class="whose"
        :label="t('agenda.whoseAgenda')"
        :placeholder="t('agenda.mineOrSomebodyElses')"
        :find="whose.find"
        :known="whose.known"
        single
        clearable
      />
      <div class="row views" role="group" :aria-label="t('agenda.view')">
        <NButton
          v-for="(word, each) in VIEWS"
          :key="each"
          size="small"
          :type="each === view ? 'primary' : 'default'"
          :aria-pressed="each === view"
          @click="askedView = each"
          >{{ word }}</NButton
        >
      </div>
    </div>
    <ProblemNote :text="agenda.error"
      ><NButton size="small" @click="agenda.reload()">{{
        t('common.tryAgain')
      }}</NButton></ProblemNote
    >
    <ProblemNote :text="action.error" />
    <p v-if="entries && agenda.data?.isCut" class="muted">
      {{ t('agenda.moreEventsThanCan') }}
    </p>
    <AgendaGrid
      v-if="view !== 'list'"
      :key="`${view} ${day}`"
      :view="view"
      :day="day"
      :entries="entries ?? []"
      :aria-busy="!entries"
      @opened="open"
      @chosen="adding = $event"
      @moved="dropped"
    />
    <AgendaList v-else-if="entries" :entries="entries" :from="period.from" @opened="open" />
    <p v-else-if="!agenda.error" class="muted" role="status">{{ t('common.loading') }}</p>

    <EventForm
      v-if="adding"
      :times="adding"
      @saved="agenda.reload()"
      @closed="adding = undefined"
    />
    <EventDialog
      v-if="eventId"
      :id="eventId"
      :key="eventId + occurrence"
      :occurrence="occurrence || undefined"
      @changed="agenda.reload()"
      @closed="show()"
    />
    <ScopeDialog
      v-if="moving"
      :title="t('agenda.moveTitle', { title: moving.item.title })"
      :confirm="t('common.move')"
      recurs
      :act="moveInSeries"
      @closed="moving = undefined"
    >
      <p>{{ t('agenda.toTimes', { times: whenInWords(moving.times) }) }}</p>
    </ScopeDialog>
  </div>
</template>

<style scoped>
.period {
  flex: 1;
  white-space: nowrap;
}
.whose {
  width: min(290px, 100%);
}
.views {
  gap: var(--space-1);
}
</style>
