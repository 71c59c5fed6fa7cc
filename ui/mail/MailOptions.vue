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
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

const DELIVERIES = [
  { value: 'instant', label: t('mail.atOnce') },
  { value: 'digest', label: t('mail.inADailyDigest') },
  { value: 'none', label: t('common.never') },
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
  message.success(t('mail.mailOptionsSaved'));
}
</script>

<template>
  <form class="card stack" :aria-label="t('common.mail')" @submit.prevent="action.run(save)">
    <h2>{{ t('common.mail') }}</h2>
    <LoadState v-slot="{ data }" :load="options">
      <p v-if="!data.address" class="muted">
        {{ t('mail.noMailAddressHere') }}
      </p>
      <p v-else-if="!data.hasServer" class="muted">
        {{ t('mail.mailGoOnceAdministrator', { address: data.address }) }}
      </p>
      <p v-else class="muted">{{ t('mail.mailGoesTo', { address: data.address }) }}</p>
      <div class="fields">
        <SelectField
          v-model="form.delivery"
          :label="t('mail.mailMyNotifications')"
          :options="DELIVERIES"
        />
        <SelectField
          v-if="form.delivery === 'digest'"
          v-model="form.hour"
          :label="t('mail.hourInZone', { zone })"
          :options="HOURS"
        />
      </div>
      <template v-if="form.delivery === 'digest'">
        <p class="small muted">{{ t('mail.leavesOutWhatRead') }}</p>
        <p v-if="data.delivery === 'digest' && data.timeZone !== zone" class="small muted">
          {{ t('mail.untilSaveHourCounts', { timeZone: data.timeZone }) }}
        </p>
      </template>
      <ProblemNote :text="action.error" />
      <div>
        <NButton type="primary" attr-type="submit" :loading="action.busy">{{
          t('common.save')
        }}</NButton>
      </div>
    </LoadState>
  </form>
</template>
