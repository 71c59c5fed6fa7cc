<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Api } from '../api/types';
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
  <section class="stack tight" aria-label="Access">
    <h2>Access</h2>
    <div v-if="areas.exist" class="row">
      <p class="grow">
        {{ task.areaId ? `In the area ${areas.nameOf(task.areaId)}` : 'In no area' }}
      </p>
      <NButton v-if="mayMove" size="tiny" aria-label="Change the area" @click="change = 'area'"
        >Change</NButton
      >
    </div>
    <div v-if="task.can.switchPassing || !task.passesPermissions" class="row">
      <p class="grow">{{ task.passesPermissions ? 'Passes' : 'Doesn’t pass' }} permissions down</p>
      <NButton
        v-if="task.can.switchPassing"
        size="tiny"
        aria-label="Change the passing of permissions"
        @click="change = 'passing'"
        >Change</NButton
      >
    </div>
    <RouterLink :to="{ path: '/why', query: { task: task.id } }">
      {{ task.can.assign ? 'Who may do what here, and why' : 'What I may do here, and why' }}
    </RouterLink>
    <TaskAccessDialog v-if="change" :task="task" :change="change" @closed="change = undefined" />
  </section>
</template>
