<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import TaskAccess from '../access/TaskAccess.vue';
import BranchMenu from '../branches/BranchMenu.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import MarkdownText from '../common/MarkdownText.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import TaskCosts from '../costs/TaskCosts.vue';
import CustomValues from '../custom-fields/CustomValues.vue';
import DocumentsCard from '../documents/DocumentsCard.vue';
import CustomForms from '../custom-forms/CustomForms.vue';
import { t } from '../locales/i18n';
import ProjectTabs from '../projects/ProjectTabs.vue';
import TaskFolders from '../storages/TaskFolders.vue';
import TaskIssues from '../issues/TaskIssues.vue';
import TaskApprovals from '../approvals/TaskApprovals.vue';
import TaskDiary from '../diary/TaskDiary.vue';
import TaskMailAddress from '../intake/TaskMailAddress.vue';
import TaskSubscription from '../notifications/TaskSubscription.vue';
import { inPlan } from '../projects/addresses';
import TaskPublicPage from '../reports/TaskPublicPage.vue';
import AddTaskForm from './AddTaskForm.vue';
import { useTask } from './task-actions';
import TaskAssignments from './TaskAssignments.vue';
import TaskDependencies from './TaskDependencies.vue';
import TaskFacts from './TaskFacts.vue';
import TaskForm from './TaskForm.vue';
import TaskHistory from './TaskHistory.vue';
import TaskMilestones from './TaskMilestones.vue';
import TaskPasses from './TaskPasses.vue';
import TaskStatusButtons from './TaskStatusButtons.vue';
import { useEditing } from './use-editing';
import TaskWorklogs from './TaskWorklogs.vue';

const props = defineProps<{ id: string }>();
const load = useTask(props.id);
const { isEditing, editButton } = useEditing();
const saves = ref(0);
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data: task }" :load="load">
      <div class="stack tight">
        <div class="row small muted">
          <template v-for="above in task.path" :key="above.id">
            <RouterLink :to="`/tasks/${above.id}`">{{ above.name }}</RouterLink> /
          </template>
          <span>{{ task.code }}</span>
        </div>
        <PageHeader :title="task.name">
          <template #beside><StatusTag :status="task.status" /></template>
          <LinkButton :to="`/tasks/${task.id}/report`">{{ t('common.report') }}</LinkButton>
          <LinkButton v-if="task.id !== task.projectId" :to="inPlan(task)">{{
            t('tasks.showInThePlan')
          }}</LinkButton>
        </PageHeader>
      </div>
      <ProjectTabs
        v-if="task.id === task.projectId"
        :id="id"
        :can-change="task.can.edit"
        has-details
        :process-id="task.processId"
      />
      <TaskStatusButtons :task="task">
        <NButton
          v-if="task.can.edit"
          ref="editButton"
          size="small"
          type="primary"
          :disabled="isEditing"
          @click="isEditing = true"
          >{{ t('common.edit') }}</NButton
        >
        <template #more><BranchMenu :task="task" /></template>
      </TaskStatusButtons>
      <div class="with-aside">
        <div class="stack">
          <TaskForm v-if="isEditing" class="card" :task="task" full @closed="isEditing = false" />
          <div v-else class="card stack">
            <section class="stack tight">
              <h2>{{ t('common.description') }}</h2>
              <MarkdownText v-if="task.description" :text="task.description" />
              <p v-else class="muted">{{ t('common.noneYet') }}</p>
            </section>
            <section v-if="task.deliverables" class="stack tight">
              <h2>{{ t('tasks.deliverables') }}</h2>
              <MarkdownText :text="task.deliverables" />
            </section>
          </div>
          <CustomValues :id="task.id" of="tasks" @saved="saves++" />
          <TaskIssues :task="task" />
          <CustomForms resource="tasks" :holder="task" />
          <DocumentsCard :holder="{ taskId: task.id }" :project-id="task.projectId">
            <TaskFolders :task="task" />
          </DocumentsCard>
          <TaskCosts v-if="task.can.seeCosts" :task="task" />
          <TaskDiary class="card" :task="task" />
          <TaskPasses
            v-if="task.kind !== 'process' && (task.elementId || task.pass)"
            class="card"
            :task="task"
          />
          <section class="card stack" :aria-label="t('tasks.logOfChanges')">
            <h2>{{ t('tasks.logOfChanges') }}</h2>
            <TaskHistory :key="saves" :task="task" />
          </section>
        </div>
        <aside class="card stack" :aria-label="t('common.facts')">
          <TaskFacts :task="task" />
          <TaskMilestones v-if="task.milestones.length" :milestones="task.milestones" />
          <TaskAssignments :task="task" />
          <TaskDependencies v-if="task.parentId" :task="task" />
          <TaskWorklogs :task="task" />
          <TaskApprovals :task="task" />
          <TaskSubscription :task="task" />
          <TaskMailAddress :task="task" />
          <TaskPublicPage v-if="task.can.edit" :task-id="task.id" />
          <TaskAccess :task="task" />
          <details v-if="task.can.add">
            <summary>{{ t('tasks.addASubTask') }}</summary>
            <AddTaskForm :parent="task" />
          </details>
        </aside>
      </div>
    </LoadState>
  </div>
</template>

<style scoped>
.with-aside {
  --aside: 360px;
}
@media (max-width: 1000px) {
  aside {
    order: -1;
  }
}
</style>
