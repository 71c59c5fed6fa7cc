<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { useAreas } from './areas';
import TaskAccessDialog from './TaskAccessDialog.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const areas = useAreas();
const change = ref<'area' | 'passing'>();
const mayMove = computed(
  () =>
    !task.parentId &&
    task.can.delete &&
    task.can.assign &&
    areas.allowing('project.create').some((id) => id !== task.areaId),
);
</script>

<template>
  <section class="stack tight" :aria-label="t('access.access')">
    <h2>{{ t('access.access') }}</h2>
    <div v-if="areas.exist" class="row">
      <p class="grow">
        {{
          task.areaId
            ? t('access.inTheArea', { areas: areas.nameOf(task.areaId) })
            : t('access.inNoArea')
        }}
      </p>
      <NButton
        v-if="mayMove"
        size="tiny"
        :aria-label="t('access.changeTheArea')"
        @click="change = 'area'"
        >{{ t('common.change') }}</NButton
      >
    </div>
    <div v-if="task.can.switchPassing || !task.passesPermissions" class="row">
      <p class="grow">
        {{
          task.passesPermissions
            ? t('access.passesPermissionsDown')
            : t('access.doesntPassPermissionsDown')
        }}
      </p>
      <NButton
        v-if="task.can.switchPassing"
        size="tiny"
        :aria-label="t('access.changePassingPermissions')"
        @click="change = 'passing'"
        >{{ t('common.change') }}</NButton
      >
    </div>
    <RouterLink :to="{ path: '/why', query: { task: task.id } }">
      {{ task.can.assign ? t('access.whoMayDoWhat') : t('access.whatIMayDo') }}
    </RouterLink>
    <TaskAccessDialog v-if="change" :task="task" :change="change" @closed="change = undefined" />
  </section>
</template>
