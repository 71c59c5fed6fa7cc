<script setup lang="ts">
/** The person’s private feed: that of their notifications, or that of their agenda. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import ShownOnce from './ShownOnce.vue';

const { path = '/feed' } = defineProps<{ path?: '/feed' | '/agenda/feed' }>();
const [action, confirm] = [useAction(), useConfirm()];
const state = useLoad(() => answer(api.GET(path)));
const address = ref('');

const mayEnd = (title: string, verb: string) =>
  confirm({
    title,
    text: t('channels.readersUsePresentAddress'),
    confirm: verb,
    destructive: true,
  });

async function create() {
  if (
    state.data?.feed &&
    !(await mayEnd(t('channels.replaceYourFeedsAddressQuestion'), t('common.replace')))
  )
    return;
  address.value = location.origin + (await answer(api.POST(path))).path;
  await state.reload();
}

async function revoke() {
  if (!(await mayEnd(t('channels.revokeYourFeedsAddressQuestion'), t('channels.revoke')))) return;
  await answer(api.DELETE(path));
  address.value = '';
  await state.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('channels.feed')">
    <h2>{{ t('channels.feed') }}</h2>
    <p class="muted">
      <slot> {{ t('channels.followNotificationsFeedReader') }}</slot>
    </p>
    <LoadState v-slot="{ data: { feed } }" :load="state">
      <ShownOnce v-if="address" :text="t('channels.copyTheAddressNow')" :secret="address" />
      <div v-if="feed" class="row">
        <p class="grow">
          {{
            feed.readAt
              ? t('channels.madeTime', {
                  time: formatInstant(feed.createdAt),
                  time2: formatInstant(feed.readAt),
                })
              : t('channels.madeTimeNotReadYet', { time: formatInstant(feed.createdAt) })
          }}
        </p>
        <NButton size="small" @click="action.run(create)">{{ t('channels.newAddress') }}</NButton>
        <NButton size="small" @click="action.run(revoke)">{{
          t('channels.revokeTheFeed')
        }}</NButton>
      </div>
      <div v-else>
        <NButton @click="action.run(create)">{{ t('channels.makeAFeed') }}</NButton>
      </div>
    </LoadState>
    <ProblemNote :text="action.error" />
  </section>
</template>
