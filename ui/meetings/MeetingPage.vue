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
  const text = 'Its minutes are gone for good. An issue that was made of it stays.';
  if (!(await confirm({ title: `Remove “${title}”?`, text, confirm: 'Remove', destructive: true })))
    return;
  await answer(api.DELETE('/meeting-points/{id}', byId(pointId))).then(load.reload);
}

async function removeAll({ points }: Api['Meeting']) {
  const question = {
    title: 'Remove these points and their minutes?',
    text: 'The event and any issues stay.',
  };
  if (
    !(await confirm({
      ...question,
      items: points.map(({ title }) => title),
      confirm: 'Remove',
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
  mailed.value = `The minutes are on their way to ${counted(count, 'person', 'people')}.`;
  if (leftOut.length) mailed.value += ` No mail goes to ${listed(leftOut)}.`;
  await load.reload();
}

const print = () => window.print();
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data: meeting }" :load="load">
      <PageHeader :title="meeting.title">
        <template #beside><span v-if="meeting.isPrivate" class="tag">Private</span></template>
        <div v-if="meeting.points.length" class="row screen-only">
          <NButton @click="doing = { what: 'mail' }">Mail the minutes…</NButton>
          <NButton @click="print">Print</NButton>
        </div>
      </PageHeader>
      <div class="stack tight">
        <p>{{ whenAndWhere(meeting) }}</p>
        <p class="muted">
          With
          {{
            listed([
              ...meeting.people.map(({ name }) => name),
              ...meeting.guests.map(({ address }) => address),
            ])
          }}
        </p>
        <p v-if="meeting.mailedAt" class="small muted screen-only" role="status">
          {{ mailed || `Last mailed ${formatInstant(meeting.mailedAt)}.` }}
        </p>
      </div>
      <ProblemNote :text="action.error" />
      <EmptyState v-if="!meeting.points.length" title="No points yet"
        >Add what is to be discussed. Write each point’s minutes as you go.</EmptyState
      >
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
            >{{ each.minutes ? 'Change' : 'Write the minutes' }}</NButton
          >
          <NButton
            v-if="!each.hasIssue"
            size="tiny"
            @click="doing = { what: 'issue', pointId: each.id }"
            >Make an issue…</NButton
          >
          <NButton v-if="at" size="tiny" @click="move(each.id, at - 1)">Move up</NButton>
          <NButton v-if="each.canEdit" size="tiny" @click="action.run(() => removePoint(each))"
            >Remove…</NButton
          >
        </div>
      </section>
      <div class="row screen-only">
        <NButton type="primary" @click="doing = { what: 'point' }">Add a point</NButton>
        <span class="grow" />
        <RouterLink
          v-if="meeting.eventId"
          :to="{ path: '/agenda', query: { day: meeting.occurrence.slice(0, 10) } }"
          >In the agenda</RouterLink
        >
        <NButton
          v-if="meeting.canRemove && meeting.points.length"
          size="small"
          @click="action.run(() => removeAll(meeting))"
          >Remove all…</NButton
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
        title="Mail the minutes"
        confirm="Send"
        :send="mail"
        @closed="doing = undefined"
      >
        <p>To {{ listed(meeting.people.map(({ name }) => name)) }}.</p>
        <CheckField
          v-if="meeting.guests.length"
          v-model="toGuests"
          :label="`Also to ${listed(meeting.guests.map(({ address }) => address))}`"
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
