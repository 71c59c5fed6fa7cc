<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { ref } from 'vue';
import { sizeInWords } from '../../engine/files/names';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import { formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import RunOutcome from '../scheduler/RunOutcome.vue';
import { useRun } from './use-run';

const [action, message, run] = [useAction(), useMessage(), useRun()];
const form = ref<{ folder: string; kept: number | null }>();
const backups = useLoad(async () => {
  const found = await answer(api.GET('/system/backups'));
  // A reload mustn't undo what is being typed.
  form.value ??= { folder: found.folder ?? '', kept: found.kept };
  const { lastRun } = await answer(api.GET('/scheduled-jobs/{id}', byId(found.jobId)));
  return { ...found, lastRun };
});
onTopic('scheduler', backups.reload);

async function save() {
  const body = { folder: form.value?.folder.trim() || null, kept: form.value?.kept ?? 0 };
  await answer(api.PUT('/system/backups', { body }));
  await backups.reload();
  message.success(t('system.saved'));
}
</script>

<template>
  <form class="card stack" :aria-label="t('system.backups')" @submit.prevent="action.run(save)">
    <h2>{{ t('system.backups') }}</h2>
    <p class="muted">{{ t('system.backupsPurpose') }}</p>
    <LoadState v-slot="{ data }" :load="backups">
      <template v-if="form">
        <TextField
          v-model="form.folder"
          :label="t('system.folder')"
          :hint="t('system.folderHint')"
        />
        <NumberField
          v-model="form.kept"
          :label="t('system.kept')"
          :range="[1, LIMITS.keptBackups]"
          required
        />
      </template>
      <ProblemNote :text="action.error" />
      <div class="row">
        <NButton attr-type="submit" :loading="action.busy">{{ t('system.save') }}</NButton>
        <template v-if="data.folder">
          <NButton
            :disabled="action.busy || data.lastRun?.endedAt === null"
            @click="action.run(() => run(data.jobId))"
          >
            {{ t('system.backUpNow') }}
          </NButton>
          <RouterLink :to="`/settings/scheduler/${data.jobId}`">{{ t('system.times') }}</RouterLink>
        </template>
      </div>
      <RunOutcome v-if="data.lastRun && data.lastRun.state !== 'done'" :run="data.lastRun" />
      <ul v-if="data.backups.length" class="stack tight">
        <li v-for="{ name, bytes, madeAt } in data.backups" :key="name">
          {{ formatInstant(madeAt) }} · {{ sizeInWords(bytes) }}
          <p class="small muted typed">{{ name }}</p>
        </li>
      </ul>
      <p v-else-if="data.folder" class="muted">{{ t('system.none') }}</p>
    </LoadState>
  </form>
</template>
