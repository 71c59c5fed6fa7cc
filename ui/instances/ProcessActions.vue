<script setup lang="ts">
/** The automatic actions that are under way, and those that have failed. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant } from '../common/format';
import SteerDialog from './SteerDialog.vue';

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const chosen = ref<{ incident: Api['Action']; verb: 'Retry' | 'Skip' }>();

function resolve(body: Api['Intervention']) {
  const params = { path: { id: props.process.id, incidentId: chosen.value?.incident.id ?? '' } };
  const how = chosen.value?.verb === 'Retry' ? 'retry' : 'skip';
  return answer(api.POST(`/processes/{id}/incidents/{incidentId}/${how}`, { params, body }));
}
</script>

<template>
  <section v-if="process.incidents.length" class="card stack incidents" aria-label="Incidents">
    <h2>Incidents</h2>
    <div v-for="incident in process.incidents" :key="incident.id" class="stack tight">
      <p>
        <strong>{{ incident.name }}</strong> failed. {{ incident.message }}
      </p>
      <div class="row">
        <p class="grow small muted">
          {{ incident.code }}, {{ counted(incident.attempts, 'attempt') }},
          {{ formatInstant(incident.at) }}
        </p>
        <template v-if="process.canManage && process.status === 'active'">
          <NButton
            v-for="verb in ['Retry', 'Skip'] as const"
            :key="verb"
            size="tiny"
            :aria-label="`${verb} ${incident.name}`"
            @click="chosen = { incident, verb }"
          >
            {{ verb }}
          </NButton>
        </template>
      </div>
    </div>
  </section>
  <section v-if="process.actions.length" class="card stack" aria-label="Running actions">
    <h2>Running actions</h2>
    <div v-for="action in process.actions" :key="action.id">
      <p>{{ action.name }}</p>
      <p v-if="action.message" class="small muted">
        It will try again, after {{ counted(action.attempts, 'attempt') }}. {{ action.message }}
      </p>
    </div>
  </section>
  <SteerDialog
    v-if="chosen"
    :title="`${chosen.verb} “${chosen.incident.name}”?`"
    :confirm="chosen.verb"
    :project-id="projectId"
    with-variables
    :send="resolve"
    @closed="chosen = undefined"
  >
    <p v-if="chosen.verb === 'Retry'">
      It runs again, with the process’s variables as they are now.
    </p>
    <p v-else>
      The process goes on as if it had worked. Set any variable that it would have given.
    </p>
  </SteerDialog>
</template>

<style scoped>
.incidents {
  border-color: var(--failed);
}
</style>
