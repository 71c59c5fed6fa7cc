<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive } from 'vue';
import { useRouter } from 'vue-router';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { DRY_RUN, usePreview } from '../common/use-preview';
import { useQuery } from '../common/use-query';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import TaskPicker from '../tasks/TaskPicker.vue';

const router = useRouter();
const action = useAction();
const mayFound = useSession().can('project.create');
const from = useQuery('from').value;

const PLACES = [
  ...(mayFound ? [{ value: 'project', label: t('common.aNewProject') }] : []),
  { value: 'task', label: t('branches.underTaskProject') },
];
const form = reactive({
  sourceIds: [] as string[],
  place: mayFound ? 'project' : 'task',
  parent: [] as string[],
  areaId: useAreas().usual('project.create'),
  name: '',
  start: useHabits().today() as string | null,
  rename: { from: '', to: '' },
});
const keep = reactive({
  keepLinks: true,
  keepAssignments: false,
  keepSubscriptions: false,
  keepIssues: false,
  keepDocuments: false,
  keepCodes: false,
  keepBudgets: false,
  keepCosts: false,
  inSequence: true,
});

const known = useLoad(async () => {
  if (!from) return [];
  const task = await answer(api.GET('/tasks/{id}', byId(from)));
  const above = task.path.slice(-1);
  Object.assign(form, { sourceIds: [from], parent: above.map(({ id }) => id) });
  if (above.length) form.place = 'task';
  return [task, ...above].map(({ id, code, name }) => ({ value: id, label: `${code} ${name}` }));
});

const isSeveral = computed(() => form.sourceIds.length > 1);
const isProject = computed(() => form.place === 'project');
const body = computed(() => ({
  ...keep,
  sourceIds: form.sourceIds,
  parentId: isProject.value ? null : form.parent[0],
  areaId: form.areaId,
  name: form.name.trim() || null,
  start: form.start,
  rename: form.rename.from ? { ...form.rename } : null,
}));
const isComplete = computed(() => form.sourceIds.length > 0 && body.value.parentId !== undefined);
const preview = usePreview(
  () =>
    isComplete.value
      ? { ...body.value, name: body.value.name ?? (isSeveral.value ? '…' : null) }
      : null,
  (asked) => answer(api.POST('/copies', { params: { query: DRY_RUN }, body: asked })),
);

async function copy() {
  const { projectId, ids } = await answer(api.POST('/copies', { body: body.value }));
  await router.push(inPlan({ projectId, id: (!isProject.value && ids[0]) || projectId }));
}
</script>

<template>
  <form class="page narrow" @submit.prevent="isComplete && action.run(copy)">
    <PageHeader :title="t('branches.copyFromTemplates')" />
    <LoadState v-slot="{ data }" :load="known">
      <p class="muted">
        {{ t('branches.anyProjectBranchCan') }}
      </p>
      <TaskPicker
        v-model="form.sourceIds"
        :label="t('common.templates')"
        show-label
        :known="data"
      />
      <div class="fields">
        <SelectField v-model="form.place" :label="t('common.copyTo')" :options="PLACES" />
        <AreaField v-if="isProject" v-model="form.areaId" permission="project.create" />
        <TaskPicker
          v-else
          v-model="form.parent"
          single
          show-label
          :label="t('common.under')"
          :known="data"
        />
      </div>
      <div class="fields">
        <TextField
          v-if="isProject || !isSeveral"
          v-model="form.name"
          :label="t('common.name')"
          :maxlength="200"
          :required="isSeveral"
          :placeholder="isSeveral ? '' : t('branches.theTemplates')"
        />
        <DayField
          v-model="form.start"
          :label="t('common.start')"
          :hint="t('branches.leaveEmptyKeepTemplates')"
        />
      </div>
      <div class="fields">
        <TextField
          v-model="form.rename.from"
          :label="t('branches.inAllNamesReplace')"
          :maxlength="200"
        />
        <TextField v-model="form.rename.to" :label="t('common.with')" :maxlength="200" />
      </div>
      <div>
        <CheckField v-model="keep.keepLinks" :label="t('branches.keepTheDependencies')" />
        <CheckField v-model="keep.keepAssignments" :label="t('branches.keepTheAssignments')" />
        <CheckField v-model="keep.keepSubscriptions" :label="t('branches.keepTheSubscriptions')" />
        <CheckField v-model="keep.keepIssues" :label="t('branches.copyTheOpenIssues')" />
        <CheckField v-model="keep.keepBudgets" :label="t('branches.keepTheBudgets')" />
        <CheckField v-model="keep.keepCosts" :label="t('branches.keepTheAdditionalCosts')" />
        <CheckField v-model="keep.keepDocuments" :label="t('branches.copyTheDocuments')" />
        <CheckField v-model="keep.keepCodes" :label="t('branches.keepTheCodes')" />
        <CheckField
          v-if="isSeveral"
          v-model="keep.inSequence"
          :label="t('branches.eachTemplateFollowsOne')"
        />
      </div>
      <div class="row">
        <NButton type="primary" attr-type="submit" :loading="action.busy" :disabled="!isComplete">{{
          t('common.copy')
        }}</NButton>
        <p v-if="preview.data && !preview.problem" class="muted" role="status">
          {{ counted(preview.data.tasks, 'branches.thisMakesTasks') }}
        </p>
      </div>
      <ProblemNote :text="preview.problem?.detail ?? action.error" />
    </LoadState>
  </form>
</template>
