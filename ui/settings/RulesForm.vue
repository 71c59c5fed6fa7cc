<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CurrencyField from '../costs/CurrencyField.vue';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

const action = useAction();
const message = useMessage();
const habits = useHabits();
const settings = useLoad(async () => reactive(await answer(api.GET('/settings'))));

async function save() {
  await answer(api.PATCH('/settings', { body: { ...settings.data } }));
  await habits.load();
  message.success(t('settings.theRulesAreSaved'));
}
</script>

<template>
  <form class="card stack" :aria-label="t('settings.rules')" @submit.prevent="action.run(save)">
    <h2>{{ t('settings.codesEffortMoneyRisk') }}</h2>
    <LoadState v-slot="{ data }" :load="settings">
      <div>
        <CheckField v-model="data.uniqueCodes" :label="t('settings.newChangedCodeMust')" />
        <CheckField v-model="data.codesFromType" :label="t('settings.taskTypeGetsCode')" />
      </div>
      <NumberField
        v-model="data.hoursPerDay"
        :label="t('settings.hoursDayEffort')"
        required
        :hint="t('settings.whatDStandsEstimate')"
      />
      <CurrencyField v-model="data.currency" />
      <NumberField
        v-model="data.riskPercent"
        :label="t('settings.milestoneRiskIfChance')"
        required
        :hint="t('settings.byTheProjectsForecast')"
      />
      <ProblemNote :text="action.error" />
      <div>
        <NButton attr-type="submit" :loading="action.busy">{{
          t('settings.saveTheRules')
        }}</NButton>
      </div>
    </LoadState>
  </form>
</template>
