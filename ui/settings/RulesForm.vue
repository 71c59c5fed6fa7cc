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
import { useHabits } from '../session/habits';

const action = useAction();
const message = useMessage();
const habits = useHabits();
const settings = useLoad(async () => reactive(await answer(api.GET('/settings'))));

async function save() {
  await answer(api.PATCH('/settings', { body: { ...settings.data } }));
  await habits.load();
  message.success('The rules are saved.');
}
</script>

<template>
  <form class="card stack" aria-label="Rules" @submit.prevent="action.run(save)">
    <h2>Codes, effort, money and risk</h2>
    <LoadState v-slot="{ data }" :load="settings">
      <div>
        <CheckField
          v-model="data.uniqueCodes"
          label="A new or changed code must be unlike any other"
        />
        <CheckField
          v-model="data.codesFromType"
          label="A task with a type gets its code from the type’s prefix"
        />
      </div>
      <NumberField
        v-model="data.hoursPerDay"
        label="Hours in a day of effort"
        required
        hint="What 1d stands for in an estimate."
      />
      <CurrencyField v-model="data.currency" />
      <NumberField
        v-model="data.riskPercent"
        label="A milestone is at risk if its chance is below, %"
        required
        hint="By the project’s forecast. 0 turns this off."
      />
      <ProblemNote :text="action.error" />
      <div><NButton attr-type="submit" :loading="action.busy">Save the rules</NButton></div>
    </LoadState>
  </form>
</template>
