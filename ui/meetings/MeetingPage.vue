<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import EmptyState from '../common/EmptyState.vue';
import { counted, formatInstant, listed } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import IssueDialog from './IssueDialog.vue';
import PointDialog from './PointDialog.vue';
import PointText from './PointText.vue';
import { whenAndWhere } from './words';

const { id } = defineProps<{ id: string }>();
const [action, confirm, router] = [useAction(), useConfirm(), useRouter()];
const load = useLoad(
  () => answer(api.GET('/meetings/{id}', byId(id))),
  () => id,
);
onTopic(`meeting/${id}`, load.reload);

const doing = ref<{ what: 'point' | 'issue' | 'mail'; pointId?: string }>();
const point = computed(() => load.data?.points.find((each) => each.id === doing.value?.pointId));
const [toGuests, mailed] = [ref(false), ref('')];

const move = (pointId: string, position: number) =>
  action.run(() =>
    answer(api.PATCH('/meeting-points/{id}', { ...byId(pointId), body: { position } })).then(
      load.reload,
    ),
  );

async function removePoint({ id: pointId, title }: Api['MeetingPoint']) {
  const text = t('meetings.minutesGoneGood');
  if (
    !(await confirm({
      title: t('common.removeTitleQuestion', { title }),
      text,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/meeting-points/{id}', byId(pointId))).then(load.reload);
}

async function removeAll({ points }: Api['Meeting']) {
  const question = {
    title: t('meetings.removeThesePointsTheirQuestion'),
    text: t('meetings.eventAnyIssuesStay'),
  };
  if (
    !(await confirm({
      ...question,
      items: points.map(({ title }) => title),
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/meetings/{id}', byId(id)));
  await router.push('/meetings');
}

async function mail() {
  const { count, leftOut } = await answer(
    api.POST('/meetings/{id}/mail', { ...byId(id), body: { toGuests: toGuests.value } }),
  );
  mailed.value = counted(count, 'meetings.minutesTheirWayPeople');
  if (leftOut.length)
    mailed.value += ` ${t('meetings.noMailGoesTo', { leftOut: listed(leftOut) })}`;
  await load.reload();
}

const print = () => window.print();
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data: meeting }" :load="load">
      <PageHeader :title="meeting.title">
        <template #beside
          ><span v-if="meeting.isPrivate" class="tag">{{ t('common.private') }}</span></template
        >
        <div v-if="meeting.points.length" class="row screen-only">
          <NButton @click="doing = { what: 'mail' }">{{ t('meetings.mailTheMinutes') }}</NButton>
          <NButton @click="print">{{ t('common.print') }}</NButton>
        </div>
      </PageHeader>
      <div class="stack tight">
        <p>{{ whenAndWhere(meeting) }}</p>
        <p class="muted">
          {{
            t('meetings.withValue', {
              value: listed([
                ...meeting.people.map(({ name }) => name),
                ...meeting.guests.map(({ address }) => address),
              ]),
            })
          }}
        </p>
        <p v-if="meeting.mailedAt" class="small muted screen-only" role="status">
          {{ mailed || t('meetings.lastMailedTime', { time: formatInstant(meeting.mailedAt) }) }}
        </p>
      </div>
      <ProblemNote :text="action.error" />
      <EmptyState v-if="!meeting.points.length" :title="t('meetings.noPointsYet')">{{
        t('meetings.addWhatDiscussed')
      }}</EmptyState>
      <section
        v-for="(each, at) in meeting.points"
        :key="each.id"
        class="point stack tight"
        :aria-label="each.title"
      >
        <h2>{{ at + 1 }}. {{ each.title }}</h2>
        <PointText :point="each" />
        <div class="row screen-only">
          <NButton
            v-if="each.canEdit"
            size="tiny"
            @click="doing = { what: 'point', pointId: each.id }"
            >{{ each.minutes ? t('common.change') : t('meetings.writeTheMinutes') }}</NButton
          >
          <NButton
            v-if="!each.hasIssue"
            size="tiny"
            @click="doing = { what: 'issue', pointId: each.id }"
            >{{ t('meetings.makeAnIssue') }}</NButton
          >
          <NButton v-if="at" size="tiny" @click="move(each.id, at - 1)">{{
            t('meetings.moveUp')
          }}</NButton>
          <NButton v-if="each.canEdit" size="tiny" @click="action.run(() => removePoint(each))">{{
            t('common.removePrompt')
          }}</NButton>
        </div>
      </section>
      <div class="row screen-only">
        <NButton type="primary" @click="doing = { what: 'point' }">{{
          t('meetings.addAPoint')
        }}</NButton>
        <span class="grow" />
        <RouterLink
          v-if="meeting.eventId"
          :to="{ path: '/agenda', query: { day: meeting.occurrence.slice(0, 10) } }"
          >{{ t('meetings.inTheAgenda') }}</RouterLink
        >
        <NButton
          v-if="meeting.canRemove && meeting.points.length"
          size="small"
          @click="action.run(() => removeAll(meeting))"
          >{{ t('meetings.removeAll') }}</NButton
        >
      </div>

      <PointDialog
        v-if="doing?.what === 'point'"
        :meeting="meeting"
        :point="point"
        @saved="load.reload()"
        @closed="doing = undefined"
      />
      <IssueDialog
        v-if="doing?.what === 'issue' && point"
        :point="point"
        @saved="load.reload()"
        @closed="doing = undefined"
      />
      <DialogForm
        v-if="doing?.what === 'mail'"
        :title="t('meetings.mailMinutes')"
        :confirm="t('common.send')"
        :send="mail"
        @closed="doing = undefined"
      >
        <p>
          {{ t('meetings.toPeople', { people: listed(meeting.people.map(({ name }) => name)) }) }}
        </p>
        <CheckField
          v-if="meeting.guests.length"
          v-model="toGuests"
          :label="
            t('meetings.alsoToGuests', {
              guests: listed(meeting.guests.map(({ address }) => address)),
            })
          "
        />
      </DialogForm>
    </LoadState>
  </div>
</template>

<style scoped>
.point {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
h2 {
  break-after: avoid;
}
@media print {
  .page {
    --text: #000;
    --muted: #444;
    --accent: #000;
    --line: #ccc;
    color: var(--text);
  }
  .screen-only {
    display: none;
  }
}
</style>
