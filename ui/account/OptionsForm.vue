<script setup lang="ts">
import { DATE_FORMATS, type DateFormat, writeDay } from '../../engine/typed/days';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import SelectField from '../fields/SelectField.vue';
import { useSession } from '../session/store';

const FORMATS = DATE_FORMATS.map((value) => ({
  value,
  label: value === 'auto' ? 'As the browser has it' : writeDay('2030-12-31', value),
}));

const session = useSession();
const action = useAction();
const choose = (dateFormat: DateFormat) =>
  action.run(
    async () =>
      (session.me = await answer(api.PATCH('/session/options', { body: { dateFormat } }))),
  );
</script>

<template>
  <section class="card stack">
    <h2>Options</h2>
    <SelectField
      label="Date format"
      :options="FORMATS"
      :model-value="session.me?.dateFormat ?? 'auto'"
      @update:model-value="choose"
    />
    <ProblemNote :text="action.error" />
  </section>
</template>
