<script setup lang="ts">
import { onScopeDispose } from 'vue';
import { answer, api, byId } from '../api/client';
import { counted, formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';

const POLL_MS = 1000;
const STATES = {
  waiting: { word: 'Waiting', status: 'waiting' },
  migrated: { word: 'Migrated', status: 'done' },
  refused: { word: 'Left as it was', status: 'failed' },
};

const props = defineProps<{ id: string }>();
const migration = useLoad(() => answer(api.GET('/migrations/{id}', byId(props.id))));
const timer = setInterval(() => migration.data?.waiting && migration.reload(), POLL_MS);
onScopeDispose(() => clearInterval(timer));
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="migration">
      <PageHeader :title="`${data.name}: from version ${data.from} to ${data.to}`">
        <LinkButton
          v-if="data.refused && !data.waiting"
          :to="{ path: '/migrations/new', query: { key: data.key, from: data.from, to: data.to } }"
        >
          Try the rest again
        </LinkButton>
        <LinkButton to="/migrations">All migrations</LinkButton>
      </PageHeader>
      <div class="stack tight" role="status">
        <progress
          aria-label="Migration"
          :max="data.waiting + data.migrated + data.refused"
          :value="data.migrated + data.refused"
        />
        <p>
          {{ data.migrated }} of
          {{ counted(data.waiting + data.migrated + data.refused, 'project') }} migrated.
          {{ data.waiting ? 'This goes on if you leave the page, and after a restart.' : '' }}
        </p>
        <p class="small muted">Started by {{ data.person }}, {{ formatInstant(data.createdAt) }}</p>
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
              {{ problem }}
            </td>
          </tr>
        </tbody>
      </table>
    </LoadState>
  </div>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
