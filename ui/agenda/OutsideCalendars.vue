<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted, formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const [action, confirm] = [useAction(), useConfirm()];
const calendars = useLoad(() => answer(api.GET('/outside-calendars')));
const draft = ref<{ name: string; url: string; isPrivate: boolean }>();

async function subscribe() {
  if (draft.value) await answer(api.POST('/outside-calendars', { body: draft.value }));
  await calendars.reload();
}

const fetchNow = (id: string) =>
  answer(api.POST('/outside-calendars/{id}/fetch', byId(id))).then(calendars.reload);

async function end({ id, name, events }: Api['OutsideCalendar']) {
  const text = counted(events, 'agenda.agendaLosesEvents');
  if (
    !(await confirm({
      title: t('agenda.unsubscribeFromNameQuestion', { name }),
      text,
      confirm: t('common.unsubscribe'),
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/outside-calendars/{id}', byId(id)));
  await calendars.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('agenda.outsideCalendars')">
    <h2>{{ t('agenda.outsideCalendars') }}</h2>
    <p class="muted">{{ t('agenda.theirEventsShowAgenda') }}</p>
    <LoadState v-slot="{ data }" :load="calendars">
      <div v-for="calendar in data.items" :key="calendar.id" class="stack tight">
        <div class="row">
          <h3 class="grow">
            {{ calendar.name }}
            <span v-if="calendar.isPrivate" class="tag">{{ t('common.private') }}</span>
          </h3>
          <NButton
            size="small"
            :disabled="action.busy"
            @click="action.run(() => fetchNow(calendar.id))"
            >{{ t('agenda.fetchNow') }}</NButton
          >
          <NButton size="small" @click="action.run(() => end(calendar))">{{
            t('agenda.unsubscribe')
          }}</NButton>
        </div>
        <p class="small muted">
          {{
            counted(calendar.events, 'agenda.eventsFromFetched', {
              host: calendar.host,
              time: formatInstant(calendar.fetchedAt),
            })
          }}
        </p>
        <ProblemNote :text="said(calendar.error ?? '')" />
        <ShortList :lines="calendar.warnings.map(said)" />
      </div>
    </LoadState>
    <ProblemNote :text="action.error" />
    <div>
      <NButton size="small" @click="draft = { name: '', url: '', isPrivate: true }">{{
        t('agenda.subscribeToACalendar')
      }}</NButton>
    </div>
    <DialogForm
      v-if="draft"
      :title="t('agenda.subscribeToACalendar')"
      :confirm="t('agenda.subscribe')"
      :send="subscribe"
      @closed="draft = undefined"
    >
      <TextField v-model="draft.name" :label="t('common.name')" focused required />
      <TextField
        v-model="draft.url"
        :label="t('common.address')"
        :placeholder="t('agenda.httpsOrWebcal')"
        :hint="t('agenda.hostMustOneAdministrator')"
        required
      />
      <CheckField v-model="draft.isPrivate" :label="t('agenda.privateOthersSeeOnly')" />
    </DialogForm>
  </section>
</template>
