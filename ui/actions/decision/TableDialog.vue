<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useConfirm } from '../../common/use-confirm';
import SelectField from '../../fields/SelectField.vue';
import { addColumn, addRule, POLICIES, tablesIn } from './table';
import TableGrid from './TableGrid.vue';
import { dmnOf, type Table } from './write-dmn';

const props = defineProps<{ given: Table }>();
const emit = defineEmits<{ saved: [dmn: string]; closed: [] }>();

const table = ref(structuredClone(props.given));
const [loading, confirm, picker] = [useAction(), useConfirm(), useTemplateRef('picker')];
let kept = dmnOf(table.value);

const policy = computed({
  get: () => [table.value.hitPolicy, table.value.aggregation].filter(Boolean).join(':'),
  set(value) {
    const [hitPolicy, aggregation = null] = value.split(':');
    Object.assign(table.value, { hitPolicy, aggregation });
  },
});

/** Those of the file that was loaded last. */
const offered = shallowRef<Table[]>([]);
const picked = ref('0');
function pick(index: string) {
  picked.value = index;
  table.value = structuredClone(offered.value[Number(index)]) ?? table.value;
}

const load = () =>
  loading.run(async () => {
    const file = picker.value?.files?.[0];
    if (!file || !picker.value) return;
    picker.value.value = '';
    offered.value = (await tablesIn(file)).map((each) => each.table);
    pick('0');
  });

async function save() {
  const dmn = dmnOf(table.value);
  const [checked] = await tablesIn(dmn);
  if (checked?.problems.length) throw new Error(checked.problems.join(' '));
  emit('saved', (kept = dmn));
}

async function close() {
  const question = {
    title: 'Drop the changes?',
    text: 'The table stays as it was.',
    confirm: 'Drop them',
    destructive: true,
  };
  if (dmnOf(table.value) === kept || (await confirm(question))) emit('closed');
}
</script>

<template>
  <DialogForm
    title="Decision table"
    confirm="Keep the table"
    style="width: min(1100px, 94vw)"
    :send="save"
    @closed="close"
  >
    <div class="head row">
      <SelectField v-model="policy" label="When several rules match" :options="POLICIES" />
      <SelectField
        v-if="offered.length > 1"
        label="Decision in the file"
        :options="offered.map(({ name }, index) => ({ value: `${index}`, label: name }))"
        :model-value="picked"
        @update:model-value="pick"
      />
      <span class="grow" />
      <NButton :loading="loading.busy" @click="picker?.click()">Load a DMN file</NButton>
      <input ref="picker" type="file" accept=".dmn,.xml" hidden @change="load" />
    </div>
    <ProblemNote :text="loading.error" />
    <TableGrid v-model="table" />
    <div class="row">
      <NButton size="small" @click="addRule(table)">Add a rule</NButton>
      <NButton size="small" @click="addColumn(table, 'inputs')">Add an input</NButton>
      <NButton size="small" @click="addColumn(table, 'outputs')">Add an output</NButton>
    </div>
    <p class="small muted">
      Under When, write "gold", &lt; 500 or [1..10], or nothing for any value. Under Then, write a
      number, "text" in quotes, or any FEEL expression.
    </p>
  </DialogForm>
</template>

<style scoped>
.head {
  align-items: end;
}
</style>
