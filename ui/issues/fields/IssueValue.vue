<script setup lang="ts">
/** One of an issue's values, which a click turns into its field. Enter or leaving saves it. */
import { computed, nextTick, reactive, ref, useTemplateRef } from 'vue';
import { LIMITS } from '../../../engine/limits';
import { writeEffort } from '../../../engine/typed/effort';
import { edited } from '../../common/edited';
import { formatDay } from '../../common/format';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import DayField from '../../fields/DayField.vue';
import EffortField from '../../fields/EffortField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import { useIssues } from '../store';
import type { Issue } from '../words';
import IssuePerson from './IssuePerson.vue';
import '../issues.css';

const LABELS = {
  title: t('common.title'),
  assigneeId: t('common.assignee'),
  due: t('common.due'),
  estimateMinutes: t('common.estimate'),
  remainingMinutes: t('issues.remaining'),
};

const { issue, field } = defineProps<{ issue: Issue; field: keyof typeof LABELS }>();
const [issues, habits, action] = [useIssues(), useHabits(), useAction()];
const [form, button] = [useTemplateRef('form'), useTemplateRef('button')];

const current = () => {
  const { title, assignee, due, estimateMinutes, remainingMinutes } = issue;
  return { title, assigneeId: assignee?.id ?? null, due, estimateMinutes, remainingMinutes };
};
const values = reactive(current());
const opened = ref<ReturnType<typeof current>>();

const text = computed(() => {
  if (field === 'title') return issue.title;
  if (field === 'assigneeId') return issue.assignee?.name;
  if (field === 'due') return issue.due && formatDay(issue.due);
  return issue[field] === null ? null : writeEffort(issue[field]);
});
const may = computed(() => {
  if (field === 'assigneeId') return issue.can.work && !!issue.task;
  return field === 'remainingMinutes' ? issue.can.work : issue.can.edit;
});
const isOverdue = computed(
  () => field === 'due' && !issue.closedAt && !!issue.due && issue.due < habits.today(),
);

async function open() {
  opened.value = current();
  Object.assign(values, current());
  action.error = '';
  await nextTick();
  const input = form.value?.querySelector('input');
  if (field === 'assigneeId') form.value?.querySelector<HTMLElement>('.n-base-suffix')?.click();
  else input?.select();
  input?.focus();
}

async function close() {
  const hadFocus = form.value?.contains(document.activeElement);
  opened.value = undefined;
  await nextTick();
  if (hadFocus) button.value?.focus();
}

function save() {
  if (!opened.value || !form.value?.checkValidity()) return;
  const edit = edited(opened.value, values);
  void action.run(async () => {
    if (Object.keys(edit).length) await issues.change([issue], edit);
    await close();
  });
}

function leave({ relatedTarget }: FocusEvent) {
  const to = relatedTarget as HTMLElement | null;
  if (action.error || form.value?.contains(to) || to?.closest('.n-base-select-menu')) return;
  save();
}
</script>

<template>
  <form
    v-if="opened"
    ref="form"
    class="stack tight"
    :class="field"
    @submit.prevent="save"
    @keydown.esc.capture.stop="close"
    @focusout="leave"
  >
    <TextField
      v-if="field === 'title'"
      v-model="values.title"
      :label="t('common.title')"
      :maxlength="LIMITS.issueTitleCharacters"
      hide-label
      required
    />
    <IssuePerson
      v-else-if="field === 'assigneeId'"
      :model-value="values.assigneeId"
      :label="t('common.assignee')"
      :known="issue.assignee"
      hide-label
      @update:model-value="((values.assigneeId = $event), save())"
    />
    <DayField
      v-else-if="field === 'due'"
      v-model="values.due"
      :label="t('common.due')"
      hide-label
    />
    <EffortField v-else v-model="values[field]" :label="LABELS[field]" hide-label />
    <ProblemNote :text="action.error" />
  </form>
  <template v-else>
    <slot />
    <button
      v-if="may"
      ref="button"
      type="button"
      class="in-place"
      :class="{ overdue: isOverdue, pencil: $slots.default }"
      :aria-label="
        t('issues.fieldOfNumberText', {
          field: LABELS[field],
          number: issue.number,
          text: text ?? t('common.noneInline'),
        })
      "
      :title="isOverdue ? t('common.overdue') : t('common.change')"
      @click="open"
    >
      {{ $slots.default ? '✎' : (text ?? '–') }}
    </button>
    <span v-else-if="!$slots.default" class="in-place" :class="{ overdue: isOverdue }">{{
      text ?? '–'
    }}</span>
  </template>
</template>

<style scoped>
form {
  min-width: 80px;
  white-space: normal;
}
form.assigneeId,
form.due {
  min-width: 150px;
}
.in-place.overdue {
  color: var(--failed);
  font-weight: 600;
}
.in-place.pencil {
  color: var(--muted);
}
</style>
