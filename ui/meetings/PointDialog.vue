<script setup lang="ts">
import { computed, reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { edited } from '../common/edited';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import TaskPicker from '../tasks/TaskPicker.vue';

/** `point` stays current while the dialog is open. */
const { meeting, point } = defineProps<{ meeting: Api['Meeting']; point?: Api['MeetingPoint'] }>();
const emit = defineEmits<{ saved: [] }>();

const { title = '', minutes = '', speaker, task } = point ?? {};
const opened = { title, minutes, speakerId: speaker?.id ?? '', taskIds: task ? [task.id] : [] };
const draft = reactive({ ...opened });
const others = speaker && !meeting.people.some(({ id }) => id === speaker.id) ? [speaker] : [];
const speakers = [{ id: '', name: t('common.nobody') }, ...meeting.people, ...others].map(
  ({ id, name }) => ({
    value: id,
    label: name,
  }),
);
const theirs = computed(() => (point && point.minutes !== minutes ? point.minutes : null));

async function send() {
  const { speakerId, taskIds, ...words } = point ? edited(opened, draft) : draft;
  const fields = {
    ...words,
    speakerId: speakerId === '' ? null : speakerId,
    taskId: taskIds && (taskIds[0] ?? null),
  };
  try {
    if (point)
      await answer(
        api.PATCH('/meeting-points/{id}', {
          ...byId(point.id),
          body: { ...fields, revision: point.revision },
        }),
      );
    else
      await answer(
        api.POST('/meetings/{id}/points', {
          ...byId(meeting.id),
          body: { ...fields, title: draft.title },
        }),
      );
  } finally {
    emit('saved');
  }
}
</script>

<template>
  <DialogForm
    :title="point ? t('meetings.pointAndMinutes') : t('meetings.newPoint')"
    :confirm="point ? t('common.save') : t('common.add')"
    :send="send"
  >
    <TextField v-model="draft.title" :label="t('common.title')" :focused="!point" required />
    <SelectField v-model="draft.speakerId" :label="t('meetings.speaker')" :options="speakers" />
    <TaskPicker
      v-model="draft.taskIds"
      :label="t('common.task')"
      :known="task ? [{ value: task.id, label: task.name }] : []"
      single
      clearable
      show-label
    />
    <p v-if="draft.taskIds.length" class="small muted">
      {{
        meeting.isPrivate ? t('meetings.sinceMeetingPrivateTasks') : t('meetings.allWhoReadTask')
      }}
    </p>
    <TextField
      v-model="draft.minutes"
      :label="t('common.minutes')"
      :placeholder="t('common.markdown')"
      type="textarea"
      :rows="6"
      :focused="!!point"
    />
    <div v-if="theirs !== null" class="stack tight" role="status">
      <p>{{ t('meetings.somebodyElseSavedThese') }}</p>
      <p class="quote">{{ theirs }}</p>
    </div>
  </DialogForm>
</template>
