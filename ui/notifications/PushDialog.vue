<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { ref } from 'vue';
import { type EventKind, eventsInWords } from '../../engine/subscriptions/events';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import PeoplePicker from '../people/PeoplePicker.vue';
import EventBoxes from './EventBoxes.vue';

const { taskId, assignees } = defineProps<{
  taskId: string;
  assignees: Api['TaskSubscriptions']['assignees'];
}>();

const WHAT = [
  { value: 'roles', label: 'The defaults of their roles here' },
  { value: 'chosen', label: 'Events that I choose' },
];

const message = useMessage();
const personIds = ref(assignees.map(({ id }) => id));
const what = ref(assignees.length ? 'roles' : 'chosen');
const events = ref<EventKind[]>([]);
const withDescendants = ref(true);

async function send() {
  const body = {
    personIds: personIds.value,
    events: what.value === 'chosen' ? events.value : undefined,
    withDescendants: withDescendants.value,
  };
  await answer(api.POST('/tasks/{id}/subscriptions', { ...byId(taskId), body }));
  message.success(`Pushed to ${counted(personIds.value.length, 'person', 'people')}.`);
}
</script>

<template>
  <DialogForm
    title="Subscribe others"
    confirm="Push"
    :send="send"
    :disabled="!personIds.length || (what === 'chosen' && !events.length)"
  >
    <ul v-if="assignees.length" class="small">
      <li v-for="each in assignees" :key="each.id">
        {{ each.name }}:
        <span class="muted">{{ eventsInWords(each.events).join(' · ') || 'nothing' }}</span>
      </li>
    </ul>
    <PeoplePicker
      v-model="personIds"
      label="People"
      show-label
      :known="assignees.map(({ id, name }) => ({ value: id, label: name }))"
    />
    <SelectField v-model="what" label="Add to what they hear" :options="WHAT" />
    <template v-if="what === 'chosen'">
      <EventBoxes v-model="events" label="Events" />
      <CheckField v-model="withDescendants" label="Also for the tasks under it" />
    </template>
    <p class="small muted">It takes nothing away, and they can change it again.</p>
  </DialogForm>
</template>
