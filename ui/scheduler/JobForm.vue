<script setup lang="ts">
/** A new job or somebody's own. Of a system job, only its times. */
import { NButton } from 'naive-ui';
import { reactive, ref, useTemplateRef } from 'vue';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import CopyFields from './CopyFields.vue';
import StartFields from './StartFields.vue';
import TimingFields from './TimingFields.vue';
import { type Job, optionsOf, type Particulars, type Timing } from './types';

const { job } = defineProps<{ job: Job | null }>();
const emit = defineEmits<{ saved: [] }>();
const [action, session] = [useAction(), useSession()];

const KINDS = [
  { value: 'start', label: t('scheduler.startADefinition') },
  { value: 'copy', label: t('scheduler.copyATemplate') },
] as const;

const saved = job?.work;
const form = reactive({
  name: job?.name ?? '',
  makesUp: job?.makesUp ?? true,
  kind: saved?.kind ?? 'start',
  projectName: saved?.projectName ?? '',
  areaId: saved?.areaId === undefined ? useAreas().usual('project.create') : saved.areaId,
});
const timing = ref<Timing>(
  job?.timing ?? {
    recurrence: { kind: 'weekly', weekdays: [1], time: '08:00' },
    timeZone: useHabits().calendar.timeZone,
  },
);
const copy = ref<Particulars<'copy'>>(
  saved?.kind === 'copy'
    ? { ...saved }
    : {
        kind: 'copy',
        sourceIds: [],
        keepLinks: true,
        keepAssignments: true,
        keepBudgets: false,
        inSequence: true,
      },
);
const start = useTemplateRef('start');

const usualName = () => `${form.name.trim().slice(0, 180) || t('common.name')} {date}`;

function sendOwn(particulars: Particulars<'start'> | Particulars<'copy'>) {
  const { name, makesUp, areaId } = form;
  const work = { ...particulars, areaId, projectName: form.projectName.trim() || usualName() };
  const body = { name, makesUp, work, timing: timing.value };
  return answer(
    job
      ? api.PATCH('/scheduled-jobs/{id}', { ...byId(job.id), body })
      : api.POST('/scheduled-jobs', { body }),
  );
}

async function save() {
  if (job?.key) {
    const body = { timing: timing.value };
    await answer(api.PATCH('/scheduled-jobs/{id}', { ...byId(job.id), body }));
  } else await (start.value ? start.value.send(sendOwn) : sendOwn(copy.value));
  emit('saved');
}
</script>

<template>
  <form class="stack" @submit.prevent="action.run(save)">
    <TextField
      v-if="!job?.key"
      v-model="form.name"
      :label="t('common.name')"
      :maxlength="200"
      required
    />
    <section class="card stack">
      <h2>{{ t('common.when') }}</h2>
      <TimingFields v-model="timing" :is-system="!!job?.key" />
      <CheckField
        v-if="!job?.key"
        v-model="form.makesUp"
        :label="t('scheduler.ifEspalierWasDown')"
      />
    </section>
    <section v-if="!job?.key" class="card stack">
      <h2>{{ t('scheduler.what') }}</h2>
      <div class="fields">
        <SelectField v-model="form.kind" :label="t('scheduler.atEachRun')" :options="KINDS" />
        <TextField
          v-model="form.projectName"
          :label="t('scheduler.projectsName')"
          :maxlength="200"
          :placeholder="usualName()"
          :hint="t('scheduler.dateStandsDayRun')"
        />
        <AreaField v-model="form.areaId" permission="project.create" />
      </div>
      <StartFields
        v-if="form.kind === 'start'"
        ref="start"
        :saved="saved?.kind === 'start' ? saved : null"
        :known="optionsOf(job)"
      />
      <CopyFields v-else v-model="copy" :known="optionsOf(job)" />
    </section>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('common.save')
      }}</NButton>
      <p v-if="job?.owner && job.owner.id !== session.me?.id" class="grow muted">
        {{ t('scheduler.runsRights', { owner: job.owner.name }) }}
      </p>
      <p v-else-if="!job?.key" class="grow muted">{{ t('scheduler.runsRightsTheyThen') }}</p>
    </div>
  </form>
</template>
