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
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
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
  ? t('access.moveToAnotherArea', { name })
  : passes
    ? t('access.closeWhatIsUnder', { name })
    : t('access.openWhatIsUnder', { name });
</script>

<template>
  <DialogForm
    :title="title"
    :confirm="
      isMove ? t('common.move') : passes ? t('access.stopPassingDown') : t('access.passDown')
    "
    :send="send"
    :disabled="!preview.isCurrent || !!preview.problem || (isMove && areaId === task.areaId)"
  >
    <template v-if="isMove">
      <AreaField v-model="areaId" permission="project.create" />
      <p>
        {{ t('access.globalRolesNewArea') }}
      </p>
    </template>
    <p v-else>
      {{ passes ? t('access.assignmentsTaskAboveNo') : t('access.assignmentsTaskAboveAgain') }}
    </p>
    <ProblemNote :text="preview.problem?.detail ?? ''" />
    <div v-if="preview.data && !preview.problem" class="stack" role="status">
      <ShortList
        :lines="preview.data.affected.map(({ person, role }) => `${person}, ${shipped(role)}`)"
      />
      <p v-if="preview.data.isOneWay">
        <strong>{{ t('access.wontAbleChangeBack') }}</strong>
        {{ t('access.areaManagerAdministratorCan') }}
      </p>
    </div>
  </DialogForm>
</template>
