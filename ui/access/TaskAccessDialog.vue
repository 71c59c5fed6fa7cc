<script setup lang="ts">
/** Moves a project to another area, or switches a task's passing of permissions, after a preview. */
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { DRY_RUN, usePreview } from '../common/use-preview';
import { useLive } from '../live/store';
import AreaField from './AreaField.vue';

const props = defineProps<{ task: Api['TaskDetail']; change: 'area' | 'passing' }>();
const { id, name, projectId, passesPermissions: passes } = props.task;
const isMove = props.change === 'area';
const [live, router] = [useLive(), useRouter()];

const areaId = ref(props.task.areaId);
const body = computed(() => (isMove ? { areaId: areaId.value } : { passesPermissions: !passes }));
const request = (query = {}) =>
  answer(api.PATCH('/tasks/{id}/access', { params: { path: { id }, query }, body: body.value }));
const preview = usePreview(
  () => body.value,
  () => request(DRY_RUN),
);

async function send() {
  const { isOneWay } = await request();
  if (isMove && isOneWay) await router.push('/projects');
  live.expect(projectId);
}

const title = isMove
  ? `Move “${name}” to another area`
  : `${passes ? 'Close' : 'Open'} what is under “${name}”`;
</script>

<template>
  <DialogForm
    :title="title"
    :confirm="isMove ? 'Move' : passes ? 'Stop passing down' : 'Pass down'"
    :send="send"
    :disabled="!preview.isCurrent || !!preview.problem || (isMove && areaId === task.areaId)"
  >
    <template v-if="isMove">
      <AreaField v-model="areaId" permission="project.create" />
      <p>
        Global roles of the new area will cover it, and those of the old one no longer. Assignments
        stay, and take the new area’s roles of the same names.
      </p>
    </template>
    <p v-else>
      Assignments on this task and above it will {{ passes ? 'no longer' : 'again' }} reach the
      tasks under it. Their own assignees and owners, global roles and administrators are not
      affected.
    </p>
    <ProblemNote :text="preview.problem?.detail ?? ''" />
    <div v-if="preview.data && !preview.problem" class="stack" role="status">
      <ShortList :lines="preview.data.affected.map(({ person, role }) => `${person}, ${role}`)" />
      <p v-if="preview.data.isOneWay">
        <strong>You won’t be able to change this back.</strong> An area manager or an administrator
        can.
      </p>
    </div>
  </DialogForm>
</template>
