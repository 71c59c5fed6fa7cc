<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { type EventKind, EVENTS, eventsInWords } from '../../engine/subscriptions/events';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { shipped } from '../locales/said';
import { useSession } from '../session/store';
import EventBoxes from './EventBoxes.vue';
import PushDialog from './PushDialog.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const [action, session] = [useAction(), useSession()];
const load = useLoad(
  () => answer(api.GET('/tasks/{id}/subscriptions', byId(task.id))),
  () => JSON.stringify(task.assignments),
);
const wish = ref<{ events: EventKind[]; withDescendants: boolean }>();
const isPushing = ref(false);

function edit({ own }: Api['TaskSubscriptions']) {
  const events = own?.events.length ? own.events : EVENTS;
  wish.value = { events: [...events], withDescendants: own?.withDescendants ?? true };
}

const save = (body = wish.value) =>
  answer(
    api.PUT('/tasks/{id}/subscription', {
      ...byId(task.id),
      body: body ?? { events: [], withDescendants: true },
    }),
  ).then(load.reload);

const stop = () => action.run(() => save({ events: [], withDescendants: true }));
const followRoles = () =>
  action.run(() => answer(api.DELETE('/tasks/{id}/subscription', byId(task.id))).then(load.reload));
const isAssigned = () => task.assignments.some((each) => each.resourceId === session.me?.id);

function pushed() {
  isPushing.value = false;
  void load.reload();
}
</script>

<template>
  <section class="stack tight" :aria-label="t('notifications.following')">
    <h2>{{ t('notifications.following') }}</h2>
    <LoadState v-slot="{ data }" :load="load">
      <p v-if="data.own?.events.length" class="small">
        {{ data.own.source === 'role' ? `${t('notifications.role')} ` : ''
        }}{{ eventsInWords(data.own.events).map(shipped).join(' · ') }}
      </p>
      <p v-else-if="!data.inherited.length" class="muted">
        {{ t('notifications.dontFollowTask') }}
      </p>
      <p v-for="above in data.inherited" :key="above.id" class="small muted">
        <RichText message="notifications.throughLinkEvents">
          <template #link
            ><RouterLink :to="`/tasks/${above.id}`">{{ above.name }}</RouterLink></template
          >
          <template #events>{{ eventsInWords(above.events).map(shipped).join(' · ') }}</template>
        </RichText>
      </p>
      <div class="row">
        <NButton size="tiny" @click="edit(data)">{{
          data.own?.events.length ? t('notifications.chooseEvents') : t('notifications.follow')
        }}</NButton>
        <NButton v-if="data.own?.events.length" size="tiny" @click="stop">{{
          t('common.stopFollowing')
        }}</NButton>
        <NButton
          v-if="data.own?.source === 'own' && isAssigned()"
          size="tiny"
          @click="followRoles"
          >{{ t('notifications.useMyRoles') }}</NButton
        >
        <NButton v-if="task.can.assign" size="tiny" @click="isPushing = true">{{
          t('notifications.subscribeOthers')
        }}</NButton>
      </div>
      <PushDialog
        v-if="isPushing"
        :task-id="task.id"
        :assignees="data.assignees"
        @closed="pushed"
      />
    </LoadState>
    <ProblemNote :text="action.error" />
    <DialogForm
      v-if="wish"
      :title="t('notifications.followTask', { task: task.name })"
      :confirm="t('common.save')"
      :send="() => save()"
      @closed="wish = undefined"
    >
      <EventBoxes v-model="wish.events" :label="t('notifications.tellMeWhen')" />
      <CheckField v-model="wish.withDescendants" :label="t('notifications.alsoTasksUnder')" />
    </DialogForm>
  </section>
</template>
