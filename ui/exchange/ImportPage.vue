<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api, byId, fileBody } from '../api/client';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { DRY_RUN, usePreview } from '../common/use-preview';
import { useQuery } from '../common/use-query';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import FileButton from '../files/FileButton.vue';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';
import { useSession } from '../session/store';
import TaskPicker from '../tasks/TaskPicker.vue';
import PlanPreview from './PlanPreview.vue';

const router = useRouter();
const action = useAction();
const session = useSession();
const mayFound = session.can('project.create');
const under = useQuery('under').value;

const PLACES = [
  ...(mayFound ? [{ value: 'project', label: t('common.aNewProject') }] : []),
  { value: 'task', label: t('exchange.underTaskProject') },
];
const file = shallowRef<File>();
const name = ref('');
const changes = ref(0);
const form = reactive({
  place: mayFound && !under ? 'project' : 'task',
  parent: under ? [under] : [],
  areaId: useAreas().usual('project.create'),
});
const known = useLoad(async () => {
  const task = under && (await answer(api.GET('/tasks/{id}', byId(under))));
  return task ? [{ value: task.id, label: `${task.code} ${task.name}` }] : [];
});

/** The name is no part of it, so that typing one doesn't send the file again. */
const request = computed(() => {
  const [parentId] = form.parent;
  if (!file.value || (form.place === 'task' && !parentId)) return null;
  const place = form.place === 'task' ? { parentId } : { areaId: form.areaId ?? 'none' };
  return { file: file.value, query: { ...place, filename: file.value.name }, turn: changes.value };
});

function send(asked: NonNullable<typeof request.value>, more: { name?: string; dryRun?: string }) {
  const params = { query: { ...asked.query, ...more } };
  return answer(api.POST('/projects/import', { params, ...fileBody(asked.file) }));
}

const preview = usePreview(
  () => request.value,
  (asked) => send(asked, DRY_RUN),
);
const plan = computed(() => (preview.isCurrent && !preview.problem ? preview.data : undefined));

async function add() {
  if (!request.value) return;
  await router.push(inPlan(await send(request.value, { name: name.value.trim() || undefined })));
}
</script>

<template>
  <form class="page narrow" @submit.prevent="plan && action.run(add)">
    <PageHeader :title="t('exchange.importFromMsProject')">
      <LinkButton v-if="session.me?.isAdmin" to="/import/basecamp">{{
        t('exchange.fromBasecamp')
      }}</LinkButton>
    </PageHeader>
    <LoadState v-slot="{ data }" :load="known">
      <p class="muted">
        {{ t('exchange.msProjectChooseSave') }}
      </p>
      <div class="row">
        <FileButton single :busy="action.busy" @chosen="file = $event[0]">
          {{ file ? t('exchange.chooseAnotherFile') : t('common.chooseAFile') }}
        </FileButton>
        <span class="typed">{{ file?.name }}</span>
      </div>
      <div class="fields">
        <SelectField v-model="form.place" :label="t('exchange.importAs')" :options="PLACES" />
        <AreaField
          v-if="form.place === 'project'"
          v-model="form.areaId"
          permission="project.create"
        />
        <TaskPicker
          v-else
          v-model="form.parent"
          single
          show-label
          :label="t('common.under')"
          :known="data"
        />
      </div>
      <TextField
        v-model="name"
        :label="t('common.name')"
        :maxlength="200"
        :placeholder="plan?.outline[0]?.name ?? t('exchange.theFilesTitle')"
      />
      <div class="row">
        <NButton type="primary" attr-type="submit" :loading="action.busy" :disabled="!plan">
          {{ t('common.import') }}
        </NButton>
        <p v-if="request && !preview.isCurrent" class="muted" role="status">
          {{ t('exchange.readingTheFile') }}
        </p>
      </div>
      <ProblemNote :text="(preview.isCurrent && preview.problem?.detail) || action.error" />
      <PlanPreview v-if="plan" :plan="plan" @calendar-changed="changes++" />
    </LoadState>
  </form>
</template>
