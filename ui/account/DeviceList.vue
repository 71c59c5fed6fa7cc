<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { METHOD_WORDS } from '../session/method-words';

const action = useAction();
const devices = usePages((cursor) =>
  answer(api.GET('/devices', { params: { query: { cursor, limit: 20 } } })),
);

const nameOf = ({ device }: Api['Device']) => device ?? 'Unknown device';
const signOut = (id: string) =>
  action.run(() => answer(api.DELETE('/devices/{id}', byId(id))).finally(devices.reload));
const signOutOthers = () => action.run(() => answer(api.DELETE('/devices')).then(devices.reload));
</script>

<template>
  <section class="card stack" aria-label="Signed-in devices">
    <h2>Signed-in devices</h2>
    <PagedList :pages="devices">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="each in items" :key="each.id" class="row">
            <div class="grow">
              <p>{{ nameOf(each) }} <span v-if="each.isThis" class="tag">This one</span></p>
              <p class="small muted">
                Signed in {{ formatInstant(each.createdAt) }} with {{ METHOD_WORDS[each.method] }}
                <template v-if="each.address">from {{ each.address }}</template>
                <template v-if="each.lastSeenAt">
                  · last used {{ formatInstant(each.lastSeenAt) }}</template
                >
              </p>
            </div>
            <NButton
              v-if="!each.isThis"
              size="tiny"
              :aria-label="`Sign out ${nameOf(each)}`"
              @click="signOut(each.id)"
            >
              Sign out
            </NButton>
          </li>
        </ul>
        <div v-if="items.length > 1">
          <NButton @click="signOutOthers">Sign out everywhere else</NButton>
        </div>
      </template>
      <template #empty><p class="muted">You are signed in nowhere.</p></template>
    </PagedList>
    <ProblemNote :text="action.error" />
  </section>
</template>
