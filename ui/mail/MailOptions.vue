<script setup lang="ts">
/** How the person gets mail. */
import { NButton, useMessage } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { useSession } from '../session/store';

const DELIVERIES = [
  { value: 'instant', label: 'At once' },
  { value: 'digest', label: 'In a daily digest' },
  { value: 'none', label: 'Never' },
] as const;
const HOURS = Array.from({ length: 24 }, (_, hour) => ({
  value: String(hour),
  label: `${String(hour).padStart(2, '0')}:00`,
}));

const [session, action, message] = [useSession(), useAction(), useMessage()];
const browserZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const zone = session.me?.timeZone === 'auto' ? browserZone : session.me?.timeZone;
const form = reactive({ delivery: 'instant' as Api['MailOptions']['delivery'], hour: '8' });

const options = useLoad(async () => {
  const stored = await answer(api.GET('/mail-options'));
  Object.assign(form, { delivery: stored.delivery, hour: String(stored.digestHour) });
  return stored;
});

async function save() {
  const body = { delivery: form.delivery, digestHour: Number(form.hour), browserZone };
  options.data = await answer(api.PATCH('/mail-options', { body }));
  message.success('Your mail options are saved.');
}
</script>

<template>
  <form class="card stack" aria-label="Mail" @submit.prevent="action.run(save)">
    <h2>Mail</h2>
    <LoadState v-slot="{ data }" :load="options">
      <p v-if="!data.address" class="muted">
        You have no mail address here, so nothing is mailed. An administrator can add one.
      </p>
      <p v-else-if="!data.hasServer" class="muted">
        Mail will go to {{ data.address }} once an administrator has set a mail server.
      </p>
      <p v-else class="muted">Mail goes to {{ data.address }}.</p>
      <div class="fields">
        <SelectField v-model="form.delivery" label="Mail my notifications" :options="DELIVERIES" />
        <SelectField
          v-if="form.delivery === 'digest'"
          v-model="form.hour"
          :label="`Hour in ${zone}`"
          :options="HOURS"
        />
      </div>
      <template v-if="form.delivery === 'digest'">
        <p class="small muted">It leaves out what you have read, and isn’t sent when empty.</p>
        <p v-if="data.delivery === 'digest' && data.timeZone !== zone" class="small muted">
          Until you save, the hour counts in {{ data.timeZone }}.
        </p>
      </template>
      <ProblemNote :text="action.error" />
      <div><NButton type="primary" attr-type="submit" :loading="action.busy">Save</NButton></div>
    </LoadState>
  </form>
</template>
