<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import ExportButton from '../export/ExportButton.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { useTaskAction } from '../tasks/task-actions';
import ApprovalTag from './ApprovalTag.vue';
import RuleDialog from './RuleDialog.vue';
import { standingInWords, termsInWords } from './words';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const { action, change } = useTaskAction(task);
const load = useLoad(async () => {
  const query = { taskId: task.id, limit: 3 };
  const [{ items }, rule] = await Promise.all([
    answer(api.GET('/approvals', { params: { query } })),
    task.parentId ? null : answer(api.GET('/projects/{id}/approval-rule', byId(task.id))),
  ]);
  return { items, rule };
});
onProjectChange(load.reload, () => task.projectId);
const rule = computed(() => load.data?.rule);
const ruleInWords = computed(() => {
  const { milestones, budgets, approvers = [] } = rule.value ?? {};
  if (!milestones && !budgets) return '';
  const who = listed(approvers.map(({ name }) => name)) || t('approvals.theAdministrators');
  if (milestones && budgets) return t('approvals.movingMilestoneRaisingBudget', { who });
  return milestones
    ? t('approvals.movingMilestone', { who })
    : t('approvals.raisingBudget', { who });
});
const isEditing = ref(false);

const withdraw = (id: string) =>
  change(() => answer(api.POST('/approvals/{id}/withdraw', byId(id))));
</script>

<template>
  <section
    v-if="load.data?.items.length || ruleInWords || rule?.canChange"
    class="stack tight"
    :aria-label="t('approvals.approvals')"
  >
    <div class="row">
      <h2 class="grow">{{ t('approvals.approvals') }}</h2>
      <ExportButton
        v-if="load.data?.items.length"
        list="approvals"
        :query="{ taskId: task.id }"
        size="tiny"
      />
    </div>
    <div v-if="rule" class="row">
      <p class="grow small" :class="{ muted: !ruleInWords }">
        {{ ruleInWords || t('approvals.nothingNeedsApproval') }}
      </p>
      <NButton v-if="rule.canChange" size="tiny" @click="isEditing = true">{{
        t('approvals.setApprovals')
      }}</NButton>
      <RuleDialog v-if="isEditing" :project-id="task.id" :rule="rule" @closed="isEditing = false" />
    </div>
    <div v-for="each in load.data?.items" :key="each.id" class="small stack tight">
      <div class="row">
        <ApprovalTag :state="each.state" />
        <span class="grow muted">{{ standingInWords(each) }}</span>
        <NButton v-if="each.canWithdraw" size="tiny" @click="withdraw(each.id)">{{
          t('approvals.withdraw')
        }}</NButton>
      </div>
      <p>{{ [each.requester?.name, ...termsInWords(each)].join(' · ') }}</p>
      <p v-if="each.comment" class="quote">{{ each.comment }}</p>
    </div>
  </section>
  <ProblemNote :text="action.error || load.error" />
</template>
