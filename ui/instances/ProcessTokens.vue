<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import MoveTokensDialog from './MoveTokensDialog.vue';
import SteerDialog from './SteerDialog.vue';

type Token = Api['Inspection']['tokens'][number];

const props = defineProps<{ id: string; inspection: Api['Inspection']; canSteer: boolean }>();
const forced = ref<Token>();
const outcomes = ref<string[]>([]);
const isMoving = ref(false);

const KINDS = {
  step: t('instances.anOpenStep'),
  event: t('instances.waitsForAnEvent'),
  action: t('instances.anAutomaticAction'),
  join: t('instances.waitsForOtherBranches'),
};

function askToForce(token: Token) {
  forced.value = token;
  outcomes.value = token.outcomes.slice(0, 1).map((outcome) => outcome.id);
}

function force(more: Api['Intervention']) {
  const body = { ...more, elementId: forced.value?.elementId ?? '', outcomes: outcomes.value };
  return answer(api.POST('/processes/{id}/force', { ...byId(props.id), body }));
}
</script>

<template>
  <section v-if="inspection.tokens.length" class="card stack" :aria-label="t('instances.tokens')">
    <header class="row">
      <h2 class="grow">{{ t('instances.tokens') }}</h2>
      <NButton v-if="canSteer" size="tiny" @click="isMoving = true">{{
        t('common.movePrompt')
      }}</NButton>
    </header>
    <div v-for="token in inspection.tokens" :key="token.elementId + token.name" class="row">
      <div class="grow">
        <p>{{ token.name }}</p>
        <p class="small muted">
          {{ KINDS[token.kind]
          }}{{
            token.count > 1 ? `, ${t('instances.withMoreQueued', { number: token.count - 1 })}` : ''
          }}
        </p>
      </div>
      <NButton
        v-if="canSteer && token.kind === 'step'"
        size="tiny"
        :aria-label="t('instances.forceToken', { token: token.name })"
        @click="askToForce(token)"
      >
        {{ t('instances.force') }}
      </NButton>
    </div>
  </section>
  <SteerDialog
    v-if="forced"
    :title="t('instances.forceNameQuestion', { name: forced.name })"
    :confirm="t('instances.forceLabel')"
    :project-id="inspection.projectId"
    with-variables
    :send="force"
    @closed="forced = undefined"
  >
    <p>{{ t('instances.stepCompletedWithoutSignatures') }}</p>
    <fieldset v-if="forced.multiple" class="box">
      <legend class="small muted">{{ t('instances.buttons') }}</legend>
      <CheckField
        v-for="{ id: value, label } in forced.outcomes"
        :key="value"
        v-model="outcomes"
        :value="value"
        :label="label"
      />
    </fieldset>
    <SelectField
      v-else-if="forced.outcomes.length > 1"
      :label="t('instances.button')"
      :options="forced.outcomes.map(({ id: value, label }) => ({ value, label }))"
      :model-value="outcomes[0] ?? ''"
      @update:model-value="outcomes = [$event]"
    />
  </SteerDialog>
  <MoveTokensDialog v-if="isMoving" :id="id" :inspection="inspection" @closed="isMoving = false" />
</template>
