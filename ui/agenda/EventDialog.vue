<script setup lang="ts">
/** One occurrence, and what can be done with it. */
import { NButton, NModal } from 'naive-ui';
import { ref, useId } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import EventForm from './EventForm.vue';
import ScopeDialog from './ScopeDialog.vue';
import { ANSWERS, reminderInWords, type Scope, TYPES, whenInWords } from './words';

const { id, occurrence } = defineProps<{ id: string; occurrence?: string }>();
const emit = defineEmits<{ closed: []; changed: [] }>();
const [action, router, titleId] = [useAction(), useRouter(), useId()];
const load = useLoad(() =>
  answer(api.GET('/events/{id}', { params: { path: { id }, query: { occurrence } } })),
);
const doing = ref<'edit' | 'remove'>();
const REPLIES = {
  accepted: t('agenda.accept'),
  tentative: t('agenda.maybe'),
  declined: t('agenda.decline'),
};

function done() {
  emit('changed');
  emit('closed');
}

async function reply(given: keyof typeof REPLIES) {
  await answer(api.PUT('/events/{id}/answer', { ...byId(id), body: { answer: given } }));
  emit('changed');
  await load.reload();
}

async function remove(scope: Scope) {
  const query = { occurrence: load.data?.occurrence, scope };
  await answer(api.DELETE('/events/{id}', { params: { path: { id }, query } }));
  done();
}

async function openMeeting() {
  const body = { eventId: id, occurrence: load.data?.occurrence };
  await router.push(`/meetings/${(await answer(api.POST('/meetings', { body }))).id}`);
}

const invitedTo = ({ attendees, guests }: Api['Event']) => [
  ...attendees,
  ...guests.map((guest) => ({ ...guest, id: guest.address, name: guest.address })),
];
</script>

<template>
  <EventForm
    v-if="load.data && doing === 'edit'"
    :event="load.data"
    :times="load.data"
    @saved="done"
    @closed="doing = undefined"
  />
  <ScopeDialog
    v-else-if="load.data && doing === 'remove'"
    :title="t('common.removeTitleQuestion', { title: load.data.title })"
    :confirm="t('common.remove')"
    destructive
    :recurs="load.data.recurs"
    :act="remove"
    @closed="doing = undefined"
  >
    <p>
      {{ invitedTo(load.data).length ? t('agenda.thoseWhoInvitedTold') : t('agenda.goneGood') }}
      {{ t('agenda.anyMinutesStay') }}
    </p>
  </ScopeDialog>
  <NModal v-else show @esc="emit('closed')" @mask-click="emit('closed')">
    <div class="dialog card stack" role="dialog" aria-modal="true" :aria-labelledby="titleId">
      <div class="row top">
        <h2 :id="titleId" class="grow">{{ load.data?.title ?? t('common.event') }}</h2>
        <NButton size="small" @click="emit('closed')">{{ t('common.close') }}</NButton>
      </div>
      <LoadState v-slot="{ data: event }" :load="load">
        <div class="stack tight">
          <p>{{ whenInWords(event) }}</p>
          <p v-if="event.ruleInWords" class="muted">{{ said(event.ruleInWords) }}</p>
          <p v-if="event.place">{{ event.place }}</p>
          <div class="row">
            <span class="tag">{{ TYPES[event.type] }}</span>
            <span v-if="event.isPrivate" class="tag">{{ t('common.private') }}</span>
            <span v-if="event.isUnavailable" class="tag status-suspended">{{
              t('agenda.unavailable')
            }}</span>
            <span v-if="event.reminderMinutes !== null" class="small muted">
              {{
                t('agenda.reminderReminderMinutes', {
                  reminderMinutes: reminderInWords(event.reminderMinutes).toLocaleLowerCase(),
                })
              }}
            </span>
          </div>
        </div>
        <p v-if="event.description" class="typed">{{ event.description }}</p>
        <ul class="stack tight" :aria-label="t('common.people')">
          <li class="row">
            <span class="grow">{{ event.owner.name }}</span>
            <span class="small muted">{{
              event.calendar
                ? t('agenda.fromCalendar', { calendar: event.calendar })
                : event.organiser
                  ? t('agenda.organisedByOrganiser', {
                      organiser: event.organiser.name || event.organiser.address,
                    })
                  : t('agenda.organiser')
            }}</span>
          </li>
          <li v-for="person in invitedTo(event)" :key="person.id" class="row">
            <span class="grow">{{ person.name }}</span>
            <span class="tag" :class="ANSWERS[person.answer].look">{{
              ANSWERS[person.answer].word
            }}</span>
          </li>
        </ul>
        <ProblemNote :text="action.error" />
        <div v-if="event.answer" class="row" role="group" :aria-label="t('common.yourAnswer')">
          <NButton
            v-for="(word, given) in REPLIES"
            :key="given"
            :type="event.answer === given ? 'primary' : 'default'"
            :aria-pressed="event.answer === given"
            @click="action.run(() => reply(given))"
            >{{ word }}</NButton
          >
        </div>
        <div v-if="event.takesPart" class="row">
          <NButton v-if="event.canEdit" @click="doing = 'edit'">{{ t('common.change') }}</NButton>
          <NButton @click="action.run(openMeeting)">{{ t('agenda.pointsAndMinutes') }}</NButton>
          <NButton v-if="event.canEdit" @click="doing = 'remove'">{{
            t('common.removePrompt')
          }}</NButton>
        </div>
      </LoadState>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  width: min(480px, 94vw);
  margin-top: 10vh;
  padding: var(--space-4) var(--space-5);
  background: var(--page);
  overflow-wrap: anywhere;
}
h2 {
  font-size: 16px;
}
</style>
