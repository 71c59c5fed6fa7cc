<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { DRY_RUN, usePreview } from '../common/use-preview';
import CheckField from '../fields/CheckField.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';
import TaskPicker from '../tasks/TaskPicker.vue';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id, name, projectId: from } = props.task;
const router = useRouter();
const areas = useAreas();
const live = useLive();
const parent = ref<string[]>([]);
const asProject = ref(false);

const body = computed(() => {
  const parentId = asProject.value ? null : parent.value[0];
  return parentId === undefined ? null : { parentId };
});
const request = (to: { parentId: string | null }, query = {}) =>
  answer(api.POST('/tasks/{id}/move', { params: { path: { id }, query }, body: to }));
const preview = usePreview(
  () => body.value,
  (to) => request(to, DRY_RUN),
);

async function move() {
  if (!body.value) return;
  const { projectId } = await request(body.value);
  live.expect(from);
  if (projectId !== from) await router.push(inPlan({ id, projectId }));
}
</script>

<template>
  <DialogForm
    :title="t('branches.moveName', { name })"
    :confirm="t('common.move')"
    :send="move"
    :disabled="!body || (preview.isCurrent && !!preview.problem)"
  >
    <TaskPicker
      v-if="!asProject"
      v-model="parent"
      single
      show-label
      :label="t('branches.underTheTaskOrProject')"
      :except="[id]"
    />
    <CheckField
      v-if="areas.can('project.create', task.areaId)"
      v-model="asProject"
      :label="t('branches.makeProjectOwn')"
    />
    <ProblemNote :text="preview.problem?.detail ?? ''" />
    <p v-if="preview.data && !preview.problem" role="status">
      <template v-if="preview.data.projectId === from">{{
        t('branches.movesAllUnderKeeps')
      }}</template>
      <template v-else>
        {{ t('branches.leavesProjectAllUnder') }}
        <strong v-if="preview.data.lostDependencies">
          {{ counted(preview.data.lostDependencies, 'branches.losesDependenciesTasksStay') }}
        </strong>
      </template>
    </p>
  </DialogForm>
</template>
