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
import ShownOnce from './ShownOnce.vue';

const { path = '/feed' } = defineProps<{ path?: '/feed' | '/agenda/feed' }>();
const [action, confirm] = [useAction(), useConfirm()];
const state = useLoad(() => answer(api.GET(path)));
const address = ref('');

const mayEnd = (verb: string) =>
  confirm({
    title: `${verb} your feed’s address?`,
    text: 'Readers that use the present address will get nothing more.',
    confirm: verb,
    destructive: true,
  });

async function create() {
  if (state.data?.feed && !(await mayEnd('Replace'))) return;
  address.value = location.origin + (await answer(api.POST(path))).path;
  await state.reload();
}

async function revoke() {
  if (!(await mayEnd('Revoke'))) return;
  await answer(api.DELETE(path));
  address.value = '';
  await state.reload();
}
</script>

<template>
  <section class="card stack" aria-label="Feed">
    <h2>Feed</h2>
    <p class="muted">
      <slot>
        Follow your notifications in a feed reader. Anybody who has the address can read them.</slot
      >
    </p>
    <LoadState v-slot="{ data: { feed } }" :load="state">
      <ShownOnce v-if="address" what="the address" :secret="address" />
      <div v-if="feed" class="row">
        <p class="grow">
          Made {{ formatInstant(feed.createdAt) }}.
          {{ feed.readAt ? `Last read ${formatInstant(feed.readAt)}.` : 'Not read yet.' }}
        </p>
        <NButton size="small" @click="action.run(create)">New address</NButton>
        <NButton size="small" @click="action.run(revoke)">Revoke the feed</NButton>
      </div>
      <div v-else><NButton @click="action.run(create)">Make a feed</NButton></div>
    </LoadState>
    <ProblemNote :text="action.error" />
  </section>
</template>
