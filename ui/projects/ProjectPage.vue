<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, defineAsyncComponent, onScopeDispose, ref, watch } from 'vue';
import { isOpen } from '../../engine/planning/plan';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { definitionPage } from '../definitions/addresses';
import ExportButton from '../export/ExportButton.vue';
import CheckField from '../fields/CheckField.vue';
import ForecastCard from '../forecast/ForecastCard.vue';
import TaskGantt from '../gantt/TaskGantt.vue';
import ProcessActions from '../instances/ProcessActions.vue';
import ProcessWaits from '../instances/ProcessWaits.vue';
import { onProjectChange } from '../live/store';
import { said } from '../locales/said';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import StepCard from '../steps/StepCard.vue';
import TaskPanel from '../tasks/TaskPanel.vue';
import BaselinePicker from './BaselinePicker.vue';
import ProjectHeader from './ProjectHeader.vue';
import { useProcess, useSteps, useTree } from './use-project';
import { useUndo } from './use-undo';

const DiagramViewer = defineAsyncComponent(() => import('../diagram/DiagramViewer.vue'));

const props = defineProps<{ id: string }>();
const session = useSession();
const tree = useTree(props.id);
const allSteps = useSteps(props.id);
const undo = useUndo(props.id);

const tasks = computed(() => tree.data?.items ?? []);
const isWide = ref(false);
const asked = useQuery('task');
const selected = computed(
  () => tasks.value.find((task) => task.id === asked.value) ?? tasks.value[0],
);
const isWhole = computed(() => selected.value === tasks.value[0]);
// With a task picked, the side shows that task alone, so that its history is in view.
const steps = computed(() => {
  const shown = new Set(
    tasks.value.filter((task) => task.processId === selected.value?.id).map(({ id }) => id),
  );
  return allSteps.data?.filter(
    ({ taskId }) => isWhole.value || taskId === selected.value?.id || shown.has(taskId),
  );
});
watch(asked, () => document.querySelector('aside')?.scrollTo(0, 0));

const { process, diagram } = useProcess(
  props.id,
  () => selected.value?.processId ?? tasks.value[0]?.processId ?? undefined,
);
const drivenTasks = computed(() =>
  tasks.value.filter((task) => task.processId === process.data?.id),
);

const baselineId = useQuery('baseline');
const baseline = useLoad(
  async () =>
    baselineId.value ? answer(api.GET('/baselines/{id}', byId(baselineId.value))) : undefined,
  baselineId,
);
onProjectChange(baseline.reload, props.id);

const asksForecast = useQuery('forecast');
const canForecast = computed(() => tasks.value[0]?.id === props.id && isOpen(tasks.value[0]));
const showsForecast = computed({
  get: () => !!asksForecast.value && canForecast.value,
  set: (on) => (asksForecast.value = on ? '1' : ''),
});
const forecast = useLoad(
  async () =>
    showsForecast.value ? answer(api.GET('/projects/{id}/forecast', byId(props.id))) : undefined,
  showsForecast,
  () => tree.data,
);

function onKey(event: KeyboardEvent) {
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
  const isTyping = (event.target as Element).closest('input, textarea, [role=dialog]');
  if (isUndo && !isTyping && !event.repeat && tree.data?.undo) void undo();
}
addEventListener('keydown', onKey);
onScopeDispose(() => removeEventListener('keydown', onKey));
</script>

<template>
  <div class="page full">
    <ProjectHeader :id="id" :tree="tree.data" :process-id="process.data?.id">
      <component
        :is="session.can('definition.read') ? 'RouterLink' : 'span'"
        v-if="process.data"
        :to="definitionPage(process.data.definition.key, process.data.definition.version)"
      >
        {{
          t('projects.definitionVersionVersion', {
            definition: process.data.definition.name,
            version: process.data.definition.version,
          })
        }}
      </component>
      <ExportButton
        v-if="tree.data"
        :list="[
          { list: 'tree', label: t('exports.tree') },
          { list: 'assignments', label: t('exports.assignments') },
        ]"
        :query="{ id }"
      />
    </ProjectHeader>
    <LoadState v-slot="{ data }" :load="tree">
      <ProblemNote :text="allSteps.error || process.error || baseline.error || forecast.error" />
      <div class="panes" :class="{ wide: isWide }">
        <div class="views" :class="{ both: process.data }" :style="{ '--rows': data.items.length }">
          <TaskGantt
            :plan="data"
            :selected="selected?.id"
            :baseline="baseline.data"
            :band="forecast.data"
            @select="asked = $event"
          >
            <CheckField v-if="canForecast" v-model="showsForecast" :label="t('common.forecast')" />
            <BaselinePicker
              v-model="baselineId"
              :project-id="id"
              :can-edit="tasks[0]?.id === id && tasks[0].canEdit"
            />
            <NButton
              v-if="data.undo"
              size="tiny"
              :title="t('projects.undoCtrlZ', { undo: said(data.undo ?? '') })"
              @click="undo"
              >{{ t('common.undo') }}</NButton
            >
            <NButton size="tiny" class="wide-only" @click="isWide = !isWide">{{
              isWide ? t('projects.showThePanel') : t('projects.hideThePanel')
            }}</NButton>
          </TaskGantt>
          <LoadState v-if="process.data" v-slot="{ data: xml }" :load="diagram">
            <DiagramViewer
              :xml="xml"
              :tasks="drivenTasks"
              :process="process.data"
              :selected="selected?.elementId"
              @select="asked = $event"
            />
          </LoadState>
        </div>
        <aside v-show="!isWide" class="stack" :aria-label="t('projects.stepsAndDetails')">
          <a v-if="!isWhole" :href="`/projects/${id}`" @click.prevent="asked = ''">{{
            t('projects.theWholeProject')
          }}</a>
          <ForecastCard v-if="forecast.data && isWhole" :forecast="forecast.data" />
          <ProcessActions v-if="process.data" :process="process.data" :project-id="id" />
          <StepCard v-for="step in steps" :key="step.id" :step="step" />
          <ProcessWaits
            v-if="process.data && process.data.id === selected?.id"
            :process="process.data"
            :project-id="id"
          />
          <TaskPanel
            v-if="selected"
            :key="selected.id"
            :task="selected"
            :hide-description="selected.kind === 'step' && !!steps?.length"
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
.panes.wide {
  grid-template-columns: minmax(0, 1fr);
}
.views {
  --gantt-height: calc(var(--rows) * 30px + 102px);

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
