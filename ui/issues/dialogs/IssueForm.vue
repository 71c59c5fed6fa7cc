<script setup lang="ts">
/** All fields of an issue, or of a new one. */
import { computed, reactive } from 'vue';
import { LIMITS } from '../../../engine/limits';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import { edited } from '../../common/edited';
import { useLeaveGuard } from '../../common/use-leave-guard';
import { useLoad } from '../../common/use-load';
import DayField from '../../fields/DayField.vue';
import EffortField from '../../fields/EffortField.vue';
import PickField from '../../fields/PickField.vue';
import SelectField from '../../fields/SelectField.vue';
import { tagOptions } from '../../fields/tag-options';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useSession } from '../../session/store';
import IssuePerson from '../fields/IssuePerson.vue';
import IssueTask from '../fields/IssueTask.vue';
import { useIssues, useIssueSettings } from '../store';
import { type Issue, SEVERITY_OPTIONS, shippedOptions } from '../words';

const { issue, task } = defineProps<{ issue?: Issue; task?: Api['Named'] }>();
const emit = defineEmits<{ closed: []; added: [issue: Issue] }>();
const [store, settings, { me }] = [useIssues(), useIssueSettings(), useSession()];

const requester = issue ? issue.requester : me;
const opened = {
  title: issue?.title ?? '',
  description: issue?.description ?? '',
  taskId: (issue?.task ?? task)?.id ?? null,
  typeId: issue?.type?.id ?? '',
  severity: issue?.severity ?? 'normal',
  due: issue?.due ?? null,
  tags: issue?.tags ?? [],
  statusId: issue?.statusId ?? settings.first(false)?.id ?? '',
  assigneeId: issue?.assignee?.id ?? null,
  requesterId: requester?.id ?? null,
  estimateMinutes: issue?.estimateMinutes ?? null,
  remainingMinutes: issue?.remainingMinutes ?? null,
};
const form = reactive({ ...opened });

const rights = useLoad(
  async () =>
    !issue && form.taskId ? answer(api.GET('/tasks/{id}/issue-rights', byId(form.taskId))) : null,
  () => form.taskId,
);
const mayPlan = computed(() => !!issue || !form.taskId || !!rights.data?.edit);

let isSent = false;
const isDirty = () => !isSent && Object.keys(edited(opened, form)).length > 0;
const mayDiscard = useLeaveGuard(isDirty, t('issues.whatEnteredIssueIsnt'));
const close = async () => (await mayDiscard()) && emit('closed');

async function findTags(typed: string) {
  const q = typed.trim();
  const query = { q: q || undefined };
  return tagOptions(q, (await answer(api.GET('/issue-tags', { params: { query } }))).items);
}

async function save() {
  const { taskId, typeId, ...changes } = edited(opened, form);
  // A field that is no longer shown isn't sent.
  if (!form.taskId || !mayPlan.value) changes.assigneeId = changes.requesterId = undefined;
  if (!mayPlan.value) changes.statusId = changes.estimateMinutes = undefined;
  const edit = { ...changes, typeId: typeId === '' ? null : typeId };
  if (issue) await store.change([issue], { ...edit, taskId: taskId ?? undefined });
  else emit('added', await store.add({ ...edit, title: form.title, taskId: form.taskId }));
  isSent = true;
}
</script>

<template>
  <DialogForm
    :title="
      issue
        ? t('issues.editNumber', { number: issue.number })
        : form.taskId
          ? t('common.newIssue')
          : t('issues.newIssueDo')
    "
    :confirm="
      issue ? t('common.save') : form.taskId ? t('issues.addTheIssue') : t('issues.addTheToDo')
    "
    :send="save"
    @closed="close"
  >
    <TextField
      v-model="form.title"
      :label="t('common.title')"
      :maxlength="LIMITS.issueTitleCharacters"
      required
    />
    <TextField
      v-model="form.description"
      :label="t('common.description')"
      :placeholder="t('common.markdown')"
      type="textarea"
      :rows="3"
    />
    <IssueTask
      v-model="form.taskId"
      :label="t('common.task')"
      permission="issue.add"
      :known="issue?.task ?? task"
      :none="issue?.task ? undefined : t('issues.nonePersonalDo')"
    />
    <div class="fields">
      <SelectField
        v-model="form.typeId"
        :label="t('common.type')"
        :options="[{ value: '', label: t('common.noneLabel') }, ...shippedOptions(settings.types)]"
      />
      <SelectField
        v-model="form.severity"
        :label="t('common.severity')"
        :options="SEVERITY_OPTIONS"
      />
      <DayField v-model="form.due" :label="t('common.due')" />
    </div>
    <div v-if="mayPlan" class="fields">
      <SelectField
        v-model="form.statusId"
        :label="t('common.status')"
        :options="shippedOptions(settings.statuses)"
      />
      <EffortField v-model="form.estimateMinutes" :label="t('common.estimate')" />
      <EffortField v-if="issue" v-model="form.remainingMinutes" :label="t('issues.remaining')" />
    </div>
    <div v-if="mayPlan && form.taskId" class="fields">
      <IssuePerson
        v-model="form.assigneeId"
        :label="t('common.assignee')"
        :known="issue?.assignee"
      />
      <IssuePerson v-model="form.requesterId" :label="t('issues.requester')" :known="requester" />
    </div>
    <PickField
      v-model="form.tags"
      :label="t('common.tags')"
      show-label
      :find="findTags"
      :placeholder="t('common.typeATag')"
    />
  </DialogForm>
</template>
