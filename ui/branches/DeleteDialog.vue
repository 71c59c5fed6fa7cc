<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { DRY_RUN, usePreview } from '../common/use-preview';
import SelectField from '../fields/SelectField.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';

type Fate = 'delete' | 'lift' | 'projects';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id, name, parentId, projectId, kind, path } = props.task;
const router = useRouter();
const message = useMessage();
const live = useLive();

const fates: { value: Fate; label: string }[] = [
  { value: 'delete', label: t('branches.deleteThemToo') },
];
if (parentId) fates.push({ value: 'lift', label: t('branches.liftThemUpParent') });
if (useAreas().can('project.create', props.task.areaId))
  fates.push({ value: 'projects', label: t('branches.makeEachAProject') });
const children = ref<Fate>('delete');

const request = (fate: Fate, query = {}) =>
  answer(
    api.DELETE('/tasks/{id}', { params: { path: { id }, query: { ...query, children: fate } } }),
  );
const preview = usePreview(
  () => children.value,
  (fate) => request(fate, DRY_RUN),
);

const losses = computed(() => {
  const {
    tasks = [],
    dependencies = 0,
    assignments = 0,
    posts = 0,
    worklogs = 0,
    issues = 0,
    documents = 0,
  } = preview.data ?? {};
  const all = [
    counted(tasks.length, 'branches.numberTasks'),
    counted(dependencies, 'branches.numberDependencies'),
    counted(assignments, 'branches.numberAssignments'),
    counted(posts, 'branches.numberDiaryPosts'),
    counted(worklogs, 'branches.numberWorklogs'),
    counted(issues, 'branches.numberIssues'),
    counted(documents, 'branches.numberDocuments'),
  ];
  return listed(all.filter((part) => parseInt(part)));
});

async function remove() {
  await request(children.value);
  message.success(t('branches.isInTheTrash', { name }));
  const above = path.at(-1);
  await router.push(above ? inPlan({ id: above.id, projectId }) : '/projects');
  live.expect(projectId);
}
</script>

<template>
  <DialogForm
    :title="t('branches.deleteName', { name })"
    :confirm="t('common.delete')"
    destructive
    :send="remove"
    :disabled="!preview.isCurrent || !!preview.problem"
  >
    <SelectField
      v-if="task.children && kind === 'task'"
      v-model="children"
      :label="t('branches.theTasksUnderIt')"
      :options="fates"
    />
    <ProblemNote :text="preview.problem?.detail ?? ''" />
    <div v-if="preview.data && !preview.problem" class="stack" role="status">
      <p>{{ t('branches.takesTrash', { losses }) }}</p>
      <ShortList :lines="preview.data.tasks.map((each) => each.name)" />
      <p v-if="children === 'lift'">
        {{ counted(task.children, 'branches.childrenTakePlace') }}
      </p>
      <p v-if="preview.data.projects.length">{{ t('branches.theseBecomeProjects') }}</p>
      <ShortList :lines="preview.data.projects.map((each) => each.name)" />
    </div>
  </DialogForm>
</template>
