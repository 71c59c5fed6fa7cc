<script setup lang="ts">
import { NButton } from 'naive-ui';
import { eventsInWords } from '../../engine/subscriptions/events';
import { answer, api, byId } from '../api/client';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';

const [action, confirm] = [useAction(), useConfirm()];
const subscriptions = usePages((cursor) =>
  answer(api.GET('/subscriptions', { params: { query: { cursor, limit: 30 } } })),
);

const stop = (id: string) =>
  action.run(async () => {
    const body = { events: [], withDescendants: true };
    await answer(api.PUT('/tasks/{id}/subscription', { ...byId(id), body }));
    await subscriptions.reload();
  });

async function stopAll() {
  const title = 'End all your subscriptions?';
  const text =
    'Those that came with your roles end too. You still hear of your own steps, new assignments, replies and messages.';
  const items = subscriptions.data?.items.map(({ name }) => name);
  if (!(await confirm({ title, text, items, confirm: 'End them all', destructive: true }))) return;
  await action.run(() => answer(api.DELETE('/subscriptions')).then(subscriptions.reload));
}
</script>

<template>
  <section class="card stack" aria-label="Subscriptions">
    <div class="row">
      <h2 class="grow">Subscriptions</h2>
      <NButton v-if="subscriptions.data?.items.length" size="small" @click="stopAll"
        >End all…</NButton
      >
    </div>
    <PagedList :pages="subscriptions">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="each in items" :key="each.id" class="row top">
            <div class="grow">
              <div class="row">
                <RouterLink :to="`/tasks/${each.id}`">{{ each.code }} {{ each.name }}</RouterLink>
                <span v-if="each.source === 'role'" class="tag">From your role</span>
                <span v-if="!each.withDescendants" class="tag">Not the tasks under it</span>
              </div>
              <p class="small muted">{{ eventsInWords(each.events).join(' · ') }}</p>
            </div>
            <NButton
              size="tiny"
              quaternary
              :aria-label="`Stop following ${each.name}`"
              @click="stop(each.id)"
              >Stop following</NButton
            >
          </li>
        </ul>
      </template>
      <template #empty><p class="muted">None. Follow a task on its page.</p></template>
    </PagedList>
    <ProblemNote :text="action.error" />
  </section>
</template>
