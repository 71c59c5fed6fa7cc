<script setup lang="ts">
/** The automatic actions that are under way, and those that have failed. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { said } from '../locales/said';
import ExportButton from '../export/ExportButton.vue';
import SteerDialog from './SteerDialog.vue';

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const chosen = ref<{ incident: Api['Action']; verb: 'retry' | 'skip' }>();

function resolve(body: Api['Intervention']) {
  const params = { path: { id: props.process.id, incidentId: chosen.value?.incident.id ?? '' } };
  const how = chosen.value?.verb ?? 'skip';
  return answer(api.POST(`/processes/{id}/incidents/{incidentId}/${how}`, { params, body }));
}
</script>

<template>
  <section
    v-if="process.incidents.length"
    class="card stack incidents"
    :aria-label="t('instances.incidents')"
  >
    <div class="row">
      <h2 class="grow">{{ t('instances.incidents') }}</h2>
      <ExportButton list="incidents" :query="{ id: process.id }" size="tiny" />
    </div>
    <div v-for="incident in process.incidents" :key="incident.id" class="stack tight">
      <p>
        <RichText message="instances.incidentFailed">
          <template #incident
            ><strong>{{ incident.name }}</strong></template
          >
          <template #message>{{ said(incident.message ?? '') }}</template>
        </RichText>
      </p>
      <div class="row">
        <p class="grow small muted">
          {{ incident.code }}, {{ counted(incident.attempts, 'instances.numberAttempts') }},
          {{ formatInstant(incident.at) }}
        </p>
        <template v-if="process.canManage && process.status === 'active'">
          <NButton
            v-for="verb in ['retry', 'skip'] as const"
            :key="verb"
            size="tiny"
            :aria-label="t(`incidents.${verb}One`, { name: incident.name })"
            @click="chosen = { incident, verb }"
          >
            {{ t(`incidents.${verb}`) }}
          </NButton>
        </template>
      </div>
    </div>
  </section>
  <section
    v-if="process.actions.length"
    class="card stack"
    :aria-label="t('instances.runningActions')"
  >
    <h2>{{ t('instances.runningActions') }}</h2>
    <div v-for="action in process.actions" :key="action.id">
      <p>{{ action.name }}</p>
      <p v-if="action.message" class="small muted">
        {{
          counted(action.attempts, 'instances.tryAgainAfterAttempts', {
            message: said(action.message ?? ''),
          })
        }}
      </p>
    </div>
  </section>
  <SteerDialog
    v-if="chosen"
    :title="t(`incidents.${chosen.verb}Question`, { name: chosen.incident.name })"
    :confirm="t(`incidents.${chosen.verb}`)"
    :project-id="projectId"
    with-variables
    :send="resolve"
    @closed="chosen = undefined"
  >
    <p v-if="chosen.verb === 'retry'">
      {{ t('instances.runsAgainProcesssVariables') }}
    </p>
    <p v-else>
      {{ t('instances.processGoesIfHad') }}
    </p>
  </SteerDialog>
</template>

<style scoped>
.incidents {
  border-color: var(--failed);
}
</style>
