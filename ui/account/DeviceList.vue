<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const action = useAction();
const devices = usePages((cursor) =>
  answer(api.GET('/devices', { params: { query: { cursor, limit: 20 } } })),
);

const nameOf = ({ device }: Api['Device']) => (device ? said(device) : t('devices.unknown'));
const signOut = (id: string) =>
  action.run(() => answer(api.DELETE('/devices/{id}', byId(id))).finally(devices.reload));
const signOutOthers = () => action.run(() => answer(api.DELETE('/devices')).then(devices.reload));
</script>

<template>
  <section class="card stack" :aria-label="t('devices.title')">
    <h2>{{ t('devices.title') }}</h2>
    <PagedList :pages="devices">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="each in items" :key="each.id" class="row">
            <div class="grow">
              <p>
                {{ nameOf(each) }}
                <span v-if="each.isThis" class="tag">{{ t('devices.thisOne') }}</span>
              </p>
              <p class="small muted">
                {{
                  t('devices.signedIn', {
                    time: formatInstant(each.createdAt),
                    method: t(`methods.${each.method}`),
                  })
                }}
                <template v-if="each.address">{{
                  t('devices.from', { address: each.address })
                }}</template>
                <template v-if="each.lastSeenAt">
                  · {{ t('devices.lastUsed', { time: formatInstant(each.lastSeenAt) }) }}</template
                >
              </p>
            </div>
            <NButton
              v-if="!each.isThis"
              size="tiny"
              :aria-label="t('devices.signOutOne', { device: nameOf(each) })"
              @click="signOut(each.id)"
            >
              {{ t('devices.signOut') }}
            </NButton>
          </li>
        </ul>
        <div v-if="items.length > 1">
          <NButton @click="signOutOthers">{{ t('devices.signOutOthers') }}</NButton>
        </div>
      </template>
      <template #empty
        ><p class="muted">{{ t('devices.none') }}</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
  </section>
</template>
