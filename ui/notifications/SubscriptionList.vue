<script setup lang="ts">
import { NButton } from 'naive-ui';
import { eventsInWords } from '../../engine/subscriptions/events';
import { answer, api, byId } from '../api/client';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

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
  const title = t('notifications.endAllYourSubscriptionsQuestion');
  const text = t('notifications.thoseCameRolesEnd');
  const items = subscriptions.data?.items.map(({ name }) => name);
  if (
    !(await confirm({
      title,
      text,
      items,
      confirm: t('notifications.endThemAll'),
      destructive: true,
    }))
  )
    return;
  await action.run(() => answer(api.DELETE('/subscriptions')).then(subscriptions.reload));
}
</script>

<template>
  <section class="card stack" :aria-label="t('notifications.subscriptions')">
    <div class="row">
      <h2 class="grow">{{ t('notifications.subscriptions') }}</h2>
      <NButton v-if="subscriptions.data?.items.length" size="small" @click="stopAll">{{
        t('notifications.endAll')
      }}</NButton>
    </div>
    <PagedList :pages="subscriptions">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="each in items" :key="each.id" class="row top">
            <div class="grow">
              <div class="row">
                <RouterLink :to="`/tasks/${each.id}`">{{ each.code }} {{ each.name }}</RouterLink>
                <span v-if="each.source === 'role'" class="tag">{{
                  t('notifications.fromYourRole')
                }}</span>
                <span v-if="!each.withDescendants" class="tag">{{
                  t('notifications.notTasksUnder')
                }}</span>
              </div>
              <p class="small muted">{{ eventsInWords(each.events).map(shipped).join(' · ') }}</p>
            </div>
            <NButton
              size="tiny"
              quaternary
              :aria-label="t('notifications.stopFollowingName', { name: each.name })"
              @click="stop(each.id)"
              >{{ t('common.stopFollowing') }}</NButton
            >
          </li>
        </ul>
      </template>
      <template #empty
        ><p class="muted">{{ t('notifications.none') }}</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
  </section>
</template>
