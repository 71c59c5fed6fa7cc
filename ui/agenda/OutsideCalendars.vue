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
  const text = `Your agenda loses its ${counted(events, 'event')}.`;
  if (
    !(await confirm({
      title: `Unsubscribe from “${name}”?`,
      text,
      confirm: 'Unsubscribe',
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/outside-calendars/{id}', byId(id)));
  await calendars.reload();
}
</script>

<template>
  <section class="card stack" aria-label="Outside calendars">
    <h2>Outside calendars</h2>
    <p class="muted">Their events show in your agenda, and are kept up to date.</p>
    <LoadState v-slot="{ data }" :load="calendars">
      <div v-for="calendar in data.items" :key="calendar.id" class="stack tight">
        <div class="row">
          <h3 class="grow">
            {{ calendar.name }} <span v-if="calendar.isPrivate" class="tag">Private</span>
          </h3>
          <NButton
            size="small"
            :disabled="action.busy"
            @click="action.run(() => fetchNow(calendar.id))"
            >Fetch now</NButton
          >
          <NButton size="small" @click="action.run(() => end(calendar))">Unsubscribe…</NButton>
        </div>
        <p class="small muted">
          {{ counted(calendar.events, 'event') }} from {{ calendar.host }}, fetched
          {{ formatInstant(calendar.fetchedAt) }}
        </p>
        <ProblemNote :text="calendar.error ?? ''" />
        <ShortList :lines="calendar.warnings" />
      </div>
    </LoadState>
    <ProblemNote :text="action.error" />
    <div>
      <NButton size="small" @click="draft = { name: '', url: '', isPrivate: true }"
        >Subscribe to a calendar</NButton
      >
    </div>
    <DialogForm
      v-if="draft"
      title="Subscribe to a calendar"
      confirm="Subscribe"
      :send="subscribe"
      @closed="draft = undefined"
    >
      <TextField v-model="draft.name" label="Name" focused required />
      <TextField
        v-model="draft.url"
        label="Address"
        placeholder="https:// or webcal://"
        hint="Its host must be one that an administrator has allowed."
        required
      />
      <CheckField v-model="draft.isPrivate" label="Private: others see only “Busy”" />
    </DialogForm>
  </section>
</template>
