<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useConfirm } from '../../common/use-confirm';
import SelectField from '../../fields/SelectField.vue';
import FileButton from '../../files/FileButton.vue';
import { t } from '../../locales/i18n';
import { addColumn, addRule, POLICIES, tablesIn } from './table';
import TableGrid from './TableGrid.vue';
import { dmnOf, type Table } from './write-dmn';

const props = defineProps<{ given: Table }>();
const emit = defineEmits<{ saved: [dmn: string]; closed: [] }>();

const table = ref(structuredClone(props.given));
const [loading, confirm] = [useAction(), useConfirm()];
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

const load = ([file]: File[]) =>
  loading.run(async () => {
    if (!file) return;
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
    title: t('decisions.dropTheChangesQuestion'),
    text: t('decisions.tableStaysWas'),
    confirm: t('decisions.dropThem'),
    destructive: true,
  };
  if (dmnOf(table.value) === kept || (await confirm(question))) emit('closed');
}
</script>

<template>
  <DialogForm
    :title="t('decisions.decisionTable')"
    :confirm="t('decisions.keepTheTable')"
    style="width: min(1100px, 94vw)"
    :send="save"
    @closed="close"
  >
    <div class="head row">
      <SelectField
        v-model="policy"
        :label="t('decisions.whenSeveralRulesMatch')"
        :options="POLICIES"
      />
      <SelectField
        v-if="offered.length > 1"
        :label="t('decisions.decisionInTheFile')"
        :options="offered.map(({ name }, index) => ({ value: `${index}`, label: name }))"
        :model-value="picked"
        @update:model-value="pick"
      />
      <span class="grow" />
      <FileButton single size="medium" accept=".dmn,.xml" :busy="loading.busy" @chosen="load">{{
        t('decisions.loadADmnFile')
      }}</FileButton>
    </div>
    <ProblemNote :text="loading.error" />
    <TableGrid v-model="table" />
    <div class="row">
      <NButton size="small" @click="addRule(table)">{{ t('decisions.addARule') }}</NButton>
      <NButton size="small" @click="addColumn(table, 'inputs')">{{
        t('decisions.addAnInput')
      }}</NButton>
      <NButton size="small" @click="addColumn(table, 'outputs')">{{
        t('decisions.addAnOutput')
      }}</NButton>
    </div>
    <p class="small muted">
      {{ t('decisions.underWhenWriteGold') }}
    </p>
  </DialogForm>
</template>

<style scoped>
.head {
  align-items: end;
}
</style>
