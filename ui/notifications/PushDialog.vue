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
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import PeoplePicker from '../people/PeoplePicker.vue';
import EventBoxes from './EventBoxes.vue';

const { taskId, assignees } = defineProps<{
  taskId: string;
  assignees: Api['TaskSubscriptions']['assignees'];
}>();

const WHAT = [
  { value: 'roles', label: t('notifications.defaultsTheirRolesHere') },
  { value: 'chosen', label: t('notifications.eventsThatIChoose') },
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
  message.success(counted(personIds.value.length, 'notifications.pushedToPeople'));
}
</script>

<template>
  <DialogForm
    :title="t('notifications.subscribeOthers')"
    :confirm="t('notifications.push')"
    :send="send"
    :disabled="!personIds.length || (what === 'chosen' && !events.length)"
  >
    <ul v-if="assignees.length" class="small">
      <li v-for="each in assignees" :key="each.id">
        {{ each.name }}:
        <span class="muted">{{
          eventsInWords(each.events).map(shipped).join(' · ') || t('notifications.nothing')
        }}</span>
      </li>
    </ul>
    <PeoplePicker
      v-model="personIds"
      :label="t('common.people')"
      show-label
      :known="assignees.map(({ id, name }) => ({ value: id, label: name }))"
    />
    <SelectField v-model="what" :label="t('notifications.addWhatTheyHear')" :options="WHAT" />
    <template v-if="what === 'chosen'">
      <EventBoxes v-model="events" :label="t('common.events')" />
      <CheckField v-model="withDescendants" :label="t('notifications.alsoTasksUnder')" />
    </template>
    <p class="small muted">{{ t('notifications.takesNothingAwayThey') }}</p>
  </DialogForm>
</template>
