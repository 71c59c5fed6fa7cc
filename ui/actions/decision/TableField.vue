<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { counted } from '../../common/format';
import ProblemNote from '../../common/ProblemNote.vue';
import { useLoad } from '../../common/use-load';
import { t } from '../../locales/i18n';
import { blankTable, tablesIn } from './table';
import TableDialog from './TableDialog.vue';

/** `wanted` picks one of several tables in the DMN. */
const props = defineProps<{ taskName: string; wanted?: string }>();
const dmn = defineModel<string>({ required: true });
const isOpen = ref(false);

const held = useLoad(async () => {
  const tables = dmn.value ? (await tablesIn(dmn.value)).map(({ table }) => table) : [];
  return (
    tables.find(({ id, name }) => props.wanted === id || props.wanted === name) ?? tables[0] ?? null
  );
}, dmn);
const summary = computed(() => {
  if (!held.data) return held.data === null ? t('decisions.noTableYet') : '';
  const { rules, outputs } = held.data;
  return counted(rules.length, 'decisions.numberRulesForOutputs', {
    outputs: outputs.map(({ name }) => name).join(', '),
  });
});

async function open() {
  await held.reload();
  isOpen.value = true;
}
</script>

<template>
  <div class="stack tight">
    <ProblemNote :text="held.error" />
    <div class="row">
      <p class="grow small muted">{{ summary }}</p>
      <NButton size="small" @click="open">{{ t('decisions.editTheTable') }}</NButton>
    </div>
    <TableDialog
      v-if="isOpen"
      :given="held.data ?? blankTable(taskName)"
      @saved="dmn = $event"
      @closed="isOpen = false"
    />
  </div>
</template>
