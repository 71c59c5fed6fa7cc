<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive } from 'vue';
import { pick } from '../../engine/collections';
import { LIMITS } from '../../engine/limits';
import { ApiProblem } from '../api/client';
import type { Api } from '../api/types';
import { onAsked } from '../approvals/asked';
import { edited } from '../common/edited';
import { counted, formatDays } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { useLeaveGuard } from '../common/use-leave-guard';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import EffortField from '../fields/EffortField.vue';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import TagField from './TagField.vue';
import { editTask, useTaskAction } from './task-actions';
import TypeField from './TypeField.vue';
import { useDays } from './use-days';

const props = defineProps<{
  task: Api['TaskDetail'];
  /** Also the fields that need a whole page. */ full?: boolean;
}>();
const emit = defineEmits<{ closed: [] }>();

const { action, change } = useTaskAction(props.task);
const { task } = props;
const { id, duration } = task;
const opened = {
  ...pick(task, ['name', 'code', 'tags', 'startIsMilestone', 'endIsMilestone', 'relevance']),
  ...pick(task, [
    'progressByWorklog',
    'fullOnClose',
    'estimateMinutes',
    'description',
    'deliverables',
  ]),
  typeId: task.type?.id ?? null,
  progress: task.typedProgress,
  reason: '',
};
const details = reactive({ ...opened });
const { days, typed, preview } = useDays(task);
const own = computed(() => preview.data?.find((each) => each.id === id));
const others = computed(() => preview.data?.filter((each) => each.id !== id) ?? []);

const edit = computed(() => ({ ...typed.value, ...edited(opened, details) }));
useLeaveGuard(() => Object.keys(edit.value).length > 0, t('tasks.changesTaskArentSaved'));

let refusedRequest: unknown;

async function save(changes = edit.value) {
  try {
    await editTask(id, changes);
  } catch (error) {
    refusedRequest = error instanceof ApiProblem && error.problem.request;
    throw error;
  }
  emit('closed');
}

// The days and milestones now wait for approval. What else was typed needs none.
onAsked((request) => {
  if (JSON.stringify(request) !== JSON.stringify(refusedRequest)) return;
  const rest = edited(opened, {
    ...details,
    ...pick(opened, ['startIsMilestone', 'endIsMilestone']),
  });
  if (Object.keys(rest).some((field) => field !== 'reason')) void change(() => save(rest));
  else emit('closed');
});
</script>

<template>
  <form class="stack" :aria-label="t('tasks.editTheTask')" @submit.prevent="change(save)">
    <TextField v-model="details.name" :label="t('common.name')" :maxlength="200" required focused />
    <div v-if="full" class="fields">
      <TextField
        v-model="details.code"
        :label="t('common.code')"
        :maxlength="200"
        :placeholder="t('tasks.proposedIfEmpty')"
      />
      <TypeField v-model="details.typeId" />
      <TagField v-model="details.tags" />
    </div>
    <div class="fields">
      <DayField v-model="days.start" :label="t('common.start')" />
      <DayField v-model="days.end" :label="t('common.end')" />
      <NumberField
        v-model="days.duration"
        :label="t('common.workingDays')"
        :range="[Math.min(1, duration), Math.max(LIMITS.durationDays, duration)]"
      />
      <NumberField
        v-if="!details.progressByWorklog"
        v-model="details.progress"
        :label="t('tasks.progress')"
        :range="[0, 100]"
        required
      />
    </div>
    <div :class="{ fields: full }">
      <div>
        <CheckField v-model="details.startIsMilestone" :label="t('tasks.startMilestone')" />
        <CheckField v-model="details.endIsMilestone" :label="t('tasks.endMilestone')" />
      </div>
      <div v-if="full">
        <CheckField
          v-model="details.progressByWorklog"
          :label="t('tasks.progressWorkLoggedOver')"
        />
        <CheckField v-model="details.fullOnClose" :label="t('tasks.progressOnceDone')" />
      </div>
    </div>
    <template v-if="full">
      <div class="fields">
        <EffortField
          v-model="details.estimateMinutes"
          :label="t('common.estimate')"
          :hint="t('tasks.countsUnlessAssignmentsEstimates')"
        />
        <NumberField
          v-model="details.relevance"
          :label="t('tasks.relevanceLabel')"
          :range="[0, 100]"
          required
        />
      </div>
      <TextField
        v-model="details.description"
        :label="t('common.description')"
        type="textarea"
        :rows="3"
        :hint="t('common.inMarkdown')"
      />
      <TextField
        v-model="details.deliverables"
        :label="t('tasks.deliverables')"
        type="textarea"
        :rows="3"
      />
    </template>
    <TextField v-model="details.reason" :label="t('common.reasonOptional')" />
    <div class="row">
      <NButton type="primary" size="small" attr-type="submit" :loading="action.busy">{{
        t('common.save')
      }}</NButton>
      <NButton size="small" @click="emit('closed')">{{ t('common.cancel') }}</NButton>
    </div>
    <ProblemNote :text="preview.problem?.detail ?? action.error" />
    <div
      v-if="preview.data && !preview.problem"
      class="stack tight small"
      role="status"
      :aria-label="t('common.preview')"
    >
      <p v-if="own">
        {{
          counted(own.duration, 'tasks.wouldRunWorkingDays', {
            days: formatDays(own.start, own.end),
          })
        }}
      </p>
      <p>
        {{
          others.length
            ? counted(others.length, 'tasks.otherTasksWouldMove')
            : t('tasks.nothingElseWouldMove')
        }}
      </p>
      <ShortList
        :most="6"
        :lines="others.map((each) => `${each.name}: ${formatDays(each.start, each.end)}`)"
      />
    </div>
  </form>
</template>
