<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { Api } from '../api/types';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { definitionPage } from '../definitions/addresses';
import DiagramViewer from '../diagram/DiagramViewer.vue';
import { t } from '../locales/i18n';
import { inPlan, tabsOf } from '../projects/addresses';
import ProjectTabs from '../projects/ProjectTabs.vue';
import { useProcess, useTree } from '../projects/use-project';
import { useSession } from '../session/store';
import { useTask } from '../tasks/task-actions';
import TaskStatusButtons from '../tasks/TaskStatusButtons.vue';
import ProcessActions from './ProcessActions.vue';
import ProcessTimeline from './ProcessTimeline.vue';
import ProcessTokens from './ProcessTokens.vue';
import ProcessVariables from './ProcessVariables.vue';
import ProcessWaits from './ProcessWaits.vue';

const props = defineProps<{ id: string; inspection: Api['Inspection'] }>();
const { projectId } = props.inspection;
const router = useRouter();
const session = useSession();
const tree = useTree(projectId);
const top = useTask(props.id);
const { process, diagram } = useProcess(projectId, () => props.id);
const tasks = computed(() => tree.data?.items.filter((task) => task.processId === props.id));

const migration = computed(() => {
  const { canManage, status = '', definition } = process.data ?? {};
  if (!canManage || !session.can('definition.publish') || ['done', 'failed'].includes(status))
    return undefined;
  return {
    path: '/migrations/new',
    query: { key: definition?.key, from: definition?.version, only: props.id },
  };
});
</script>

<template>
  <PageHeader :title="inspection.name">
    <template #beside><StatusTag v-if="process.data" :status="process.data.status" /></template>
    <LinkButton v-if="migration" :to="migration">{{ t('instances.migrate') }}</LinkButton>
  </PageHeader>
  <ProjectTabs v-bind="tabsOf(projectId, tree.data)" :process-id="id" />
  <LoadState :load="process">
    <div v-if="process.data" class="panes">
      <div class="stack">
        <LoadState v-slot="{ data: xml }" :load="diagram">
          <DiagramViewer
            class="drawing"
            :xml="xml"
            :tasks="tasks"
            :process="process.data"
            @select="router.push(inPlan({ id: $event, projectId }))"
          />
        </LoadState>
        <ProcessTimeline :id="id" :project-id="projectId" />
      </div>
      <aside class="stack" :aria-label="t('instances.stateOfTheProcess')">
        <section class="card stack" :aria-label="t('common.version')">
          <div class="stack tight">
            <p
              v-for="(each, index) in [process.data.definition, ...inspection.calls]"
              :key="each.key"
            >
              {{ index ? t('instances.calls') : t('common.runs') }}
              <component
                :is="session.can('definition.read') ? 'RouterLink' : 'span'"
                :to="definitionPage(each.key, each.version)"
              >
                {{ t('instances.nameVersionVersion', { name: each.name, version: each.version }) }}
              </component>
            </p>
            <p class="small muted">
              {{
                t('instances.correlationKeyCorrelationKey', {
                  correlationKey: process.data.correlationKey,
                })
              }}
            </p>
          </div>
          <TaskStatusButtons v-if="top.data?.statuses.length" :task="top.data" />
        </section>
        <ProcessActions :process="process.data" :project-id="projectId" />
        <ProcessTokens
          :id="id"
          :inspection="inspection"
          :can-steer="process.data.canManage && process.data.status === 'active'"
        />
        <ProcessWaits :process="process.data" :project-id="projectId" />
        <ProcessVariables :process="process.data" :project-id="projectId" />
      </aside>
    </div>
  </LoadState>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  gap: var(--space-4);
}
.drawing {
  height: 360px;
}
@media (max-width: 1000px) {
  .panes {
    grid-template-columns: minmax(0, 1fr);
  }
  aside {
    order: -1;
  }
}
</style>
