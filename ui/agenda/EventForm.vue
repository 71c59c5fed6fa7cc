<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { edited } from '../common/edited';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import ReadField from '../fields/ReadField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import PeoplePicker from '../people/PeoplePicker.vue';
import { clockOf, readTime, startingAt, timesOf } from './clock';
import { repeatOf, ruleOf } from './repeat';
import RepeatFields from './RepeatFields.vue';
import ScopeField from './ScopeField.vue';
import { optionsOf, ownZone, reminderInWords, type Scope, type Times, TYPES } from './words';

const { event, times } = defineProps<{ times: Times; event?: Api['Event'] }>();
const emit = defineEmits<{ saved: [] }>();

const people = event?.attendees ?? [];
const opened = {
  words: {
    title: event?.title ?? '',
    place: event?.place ?? '',
    description: event?.description ?? '',
  },
  traits: {
    type: event?.type ?? 'appointment',
    isPrivate: event?.isPrivate ?? false,
    isUnavailable: event?.isUnavailable ?? false,
    attendeeIds: people.map(({ id }) => id),
    guests: event?.guests.map(({ address }) => address).join(', ') ?? '',
    reminder: String(event?.reminderMinutes ?? ''),
  },
  clock: clockOf(times, ownZone.value),
  repeat: repeatOf(event?.rule ?? null),
};
const draft = reactive(structuredClone(opened));
const scope = ref<Scope>(event?.recurs ? 'one' : 'all');
const isForOne = computed(() => scope.value === 'one');

const leads = [...new Set([0, 5, 10, 15, 30, 60, 120, 1440, 10_080, event?.reminderMinutes ?? 0])];
const reminders = [
  { value: '', label: t('common.noneLabel') },
  ...leads
    .sort((a, b) => a - b)
    .map((minutes) => ({ value: String(minutes), label: reminderInWords(minutes) })),
];

const startAt = (day: string | null, time: string | null) =>
  (draft.clock = startingAt(draft.clock, day, time));
const isChanged = (part: 'clock' | 'repeat') =>
  !event || Object.keys(edited(opened[part], draft[part])).length > 0;

function ofTheSeries() {
  const { guests, reminder, ...rest } = event ? edited(opened.traits, draft.traits) : draft.traits;
  const rule = isChanged('repeat') ? ruleOf(draft.repeat, draft.clock.firstDay ?? '') : undefined;
  return {
    ...rest,
    guests: guests?.split(/[\s,;]+/).filter(Boolean),
    reminderMinutes: reminder === '' ? null : reminder ? Number(reminder) : undefined,
    ...(rule !== undefined && { rule, timeZone: ownZone.value }),
  };
}

async function send() {
  const when = timesOf(draft.clock, ownZone.value);
  if (event) {
    const more = isForOne.value ? {} : ofTheSeries();
    const body = {
      ...{ ...edited(opened.words, draft.words), ...more },
      ...((isChanged('clock') || 'rule' in more) && when),
      ...{ occurrence: event.occurrence, scope: scope.value },
    };
    await answer(api.PATCH('/events/{id}', { ...byId(event.id), body }));
  } else await answer(api.POST('/events', { body: { ...draft.words, ...when, ...ofTheSeries() } }));
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="event ? t('agenda.changeTheEvent') : t('agenda.newEvent')"
    :confirm="event ? t('common.save') : t('common.add')"
    :send="send"
  >
    <ScopeField v-if="event?.recurs" v-model="scope" />
    <TextField v-model="draft.words.title" :label="t('common.title')" focused required />
    <div class="times" :class="{ days: draft.clock.allDay }">
      <DayField
        :model-value="draft.clock.firstDay"
        :label="t('agenda.firstDay')"
        required
        @update:model-value="startAt($event, draft.clock.from)"
      />
      <ReadField
        v-if="!draft.clock.allDay"
        :model-value="draft.clock.from"
        :label="t('common.from')"
        :read="readTime"
        :write="String"
        required
        @update:model-value="startAt(draft.clock.firstDay, $event)"
      />
      <DayField v-model="draft.clock.lastDay" :label="t('agenda.lastDay')" required />
      <ReadField
        v-if="!draft.clock.allDay"
        v-model="draft.clock.to"
        :label="t('common.to')"
        :read="readTime"
        :write="String"
        required
      />
    </div>
    <div class="row">
      <CheckField v-model="draft.clock.allDay" class="grow" :label="t('agenda.allDay')" />
      <span v-if="!draft.clock.allDay" class="small muted">{{
        t('agenda.timesAreIn', { ownZone })
      }}</span>
    </div>
    <TextField v-model="draft.words.place" :label="t('agenda.place')" />
    <template v-if="!isForOne">
      <RepeatFields
        v-model="draft.repeat"
        :day="draft.clock.firstDay ?? times.start.slice(0, 10)"
        :kept="event?.ruleInWords && said(event.ruleInWords)"
      />
      <div class="fields">
        <SelectField
          v-model="draft.traits.type"
          :label="t('common.type')"
          :options="optionsOf(TYPES)"
        />
        <SelectField
          v-model="draft.traits.reminder"
          :label="t('agenda.reminder')"
          :options="reminders"
        />
      </div>
      <PeoplePicker
        v-model="draft.traits.attendeeIds"
        :label="t('agenda.attendees')"
        view="people"
        :known="people.map(({ id, name }) => ({ value: id, label: name }))"
        show-label
      />
      <TextField
        v-if="!event?.organiser"
        v-model="draft.traits.guests"
        :label="t('agenda.guestsFromOutside')"
        :placeholder="t('agenda.mailAddresses')"
      />
      <div class="stack tight">
        <CheckField v-model="draft.traits.isPrivate" :label="t('agenda.privateOthersSeeOnly')" />
        <CheckField
          v-model="draft.traits.isUnavailable"
          :label="t('agenda.unavailableNoWorkPlanned')"
        />
      </div>
    </template>
    <TextField
      v-model="draft.words.description"
      :label="t('common.description')"
      type="textarea"
      :rows="2"
    />
    <p v-if="isForOne" class="small muted">
      {{ t('agenda.attendeesReminderRestChanged') }}
    </p>
  </DialogForm>
</template>

<style scoped>
.times {
  display: grid;
  grid-template-columns: 2fr 1fr 2fr 1fr;
  gap: var(--space-2);
  align-items: start;
}
.times.days {
  grid-template-columns: 1fr 1fr;
}
@media (max-width: 560px) {
  .times {
    grid-template-columns: 2fr 1fr;
  }
}
</style>
