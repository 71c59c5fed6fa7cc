<script setup lang="ts">
import { onScopeDispose } from 'vue';
import { answer, api, byId } from '../api/client';
import { counted, formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const POLL_MS = 1000;
const STATES = {
  waiting: { word: t('common.waiting'), status: 'waiting' },
  migrated: { word: t('migrations.migrated'), status: 'done' },
  refused: { word: t('migrations.leftAsItWas'), status: 'failed' },
};

const props = defineProps<{ id: string }>();
const migration = useLoad(() => answer(api.GET('/migrations/{id}', byId(props.id))));
const timer = setInterval(() => migration.data?.waiting && migration.reload(), POLL_MS);
onScopeDispose(() => clearInterval(timer));
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="migration">
      <PageHeader
        :title="t('migrations.fromVersionTo', { name: data.name, from: data.from, to: data.to })"
      >
        <LinkButton
          v-if="data.refused && !data.waiting"
          :to="{ path: '/migrations/new', query: { key: data.key, from: data.from, to: data.to } }"
        >
          {{ t('migrations.tryTheRestAgain') }}
        </LinkButton>
        <LinkButton to="/migrations">{{ t('migrations.allMigrations') }}</LinkButton>
      </PageHeader>
      <div class="stack tight" role="status">
        <progress
          :aria-label="t('migrations.migration')"
          :max="data.waiting + data.migrated + data.refused"
          :value="data.migrated + data.refused"
        />
        <p>
          {{
            counted(data.waiting + data.migrated + data.refused, 'migrations.ofProjectsMigrated', {
              migrated: data.migrated,
            })
          }}
          {{ data.waiting ? t('common.goesIfLeavePage') : '' }}
        </p>
        <p class="small muted">
          {{
            t('migrations.startedByPersonTime', {
              person: data.person,
              time: formatInstant(data.createdAt),
            })
          }}
        </p>
      </div>
      <table class="table">
        <tbody>
          <tr v-for="{ id: processId, name, state, problem } in data.processes" :key="processId">
            <td>
              <RouterLink :to="`/instances/${processId}`">{{ name }}</RouterLink>
            </td>
            <td>
              <span class="tag" :class="`status-${STATES[state].status}`">{{
                STATES[state].word
              }}</span>
              {{ said(problem ?? '') }}
            </td>
          </tr>
        </tbody>
      </table>
    </LoadState>
  </div>
</template>
