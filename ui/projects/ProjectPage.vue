<script setup lang="ts">
import { computed, defineAsyncComponent, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import { formatDays } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { definitionPage, PLAIN_PROJECT } from '../definitions/addresses';
import TaskGantt from '../gantt/TaskGantt.vue';
import { useSession } from '../session/store';
import StepCard from '../steps/StepCard.vue';
import TaskPanel from '../tasks/TaskPanel.vue';
import ProjectWaits from './ProjectWaits.vue';
import { useProject } from './use-project';

const DiagramViewer = defineAsyncComponent(() => import('../diagram/DiagramViewer.vue'));

const props = defineProps<{ id: string }>();
const session = useSession();
const load = useProject(props.id);

const asked = useQuery('task');
const selected = computed(() => {
  const tasks = load.data?.tree.items ?? [];
  return tasks.find((task) => task.id === asked.value) ?? tasks[0];
});
// With a task picked, the side shows that task alone, so that its history is in view.
const steps = computed(() =>
  load.data?.steps.filter((step) => isWhole.value || step.taskId === selected.value?.id),
);
const isWhole = computed(() => selected.value === load.data?.tree.items[0]);
watch(asked, () => document.querySelector('aside')?.scrollTo(0, 0));

const hasDiagram = computed(
  () => !!load.data?.project && load.data.project.definition.key !== PLAIN_PROJECT,
);
const diagram = useLoad(
  async () =>
    hasDiagram.value
      ? answer(api.GET('/processes/{id}/diagram', { ...byId(props.id), parseAs: 'text' }))
      : undefined,
  hasDiagram,
);
</script>

<template>
  <div class="page full">
    <PageHeader
      :title="load.data ? (load.data.project?.name ?? 'Your part of a project') : 'Project'"
    >
      <template v-if="load.data?.project" #beside>
        <StatusTag :status="load.data.project.status" />
        <span class="muted">{{ formatDays(load.data.project.start, load.data.project.end) }}</span>
      </template>
      <template v-if="load.data?.project && hasDiagram">
        <component
          :is="session.can('definition.read') ? 'RouterLink' : 'span'"
          :to="
            definitionPage(load.data.project.definition.key, load.data.project.definition.version)
          "
        >
          {{ load.data.project.definition.name }}, version
          {{ load.data.project.definition.version }}
        </component>
      </template>
    </PageHeader>
    <LoadState v-slot="{ data: { tree, project, calendar } }" :load="load">
      <div class="panes">
        <div class="views" :class="{ both: hasDiagram }" :style="{ '--rows': tree.items.length }">
          <TaskGantt
            :tree="tree"
            :calendar="calendar"
            :selected="selected?.id"
            @select="asked = $event"
          />
          <LoadState v-if="hasDiagram" v-slot="{ data: xml }" :load="diagram">
            <DiagramViewer
              :xml="xml"
              :tasks="tree.items"
              :waiting="project?.waits.map((wait) => wait.elementId)"
              :selected="selected?.elementId"
              @select="asked = $event"
            />
          </LoadState>
        </div>
        <aside class="stack" aria-label="Steps and details">
          <RouterLink v-if="!isWhole" :to="{ query: {} }" replace>← The whole project</RouterLink>
          <StepCard v-for="step in steps" :key="step.id" :step="step" />
          <ProjectWaits v-if="project && isWhole" :project="project" />
          <TaskPanel
            v-if="selected"
            :key="selected.id"
            :task="selected"
            :tree="tree"
            :hide-description="!isWhole && !!steps?.length"
          />
        </aside>
      </div>
    </LoadState>
  </div>
</template>

<style scoped>
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 330px;
  gap: var(--space-3);
  min-height: 0;
}
.views {
  --gantt-height: calc(var(--rows) * 30px + 66px);

  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-3);
}
.both {
  grid-template-rows: min(55%, var(--gantt-height)) minmax(0, 1fr);
}
aside {
  position: relative;
  grid-auto-rows: max-content;
  overflow: auto;
}

@media (min-width: 2000px) {
  .both {
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  }
}
@media (max-width: 1000px) {
  .panes {
    grid-template: auto / minmax(0, 1fr);
    min-height: auto;
  }
  .views {
    grid-template-rows: min(60vh, var(--gantt-height));
    grid-auto-rows: 300px;
  }
}
</style>
