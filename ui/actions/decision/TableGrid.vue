<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, nextTick } from 'vue';
import { t } from '../../locales/i18n';
import { addRule, removeColumn } from './table';
import type { Table } from './write-dmn';

const table = defineModel<Table>({ required: true });
const isRanked = computed(() => /PRIORITY|OUTPUT/.test(table.value.hitPolicy));

function raise(index: number) {
  const { rules } = table.value;
  rules.splice(index - 1, 0, ...rules.splice(index, 1));
}

/** Enter and the arrows move up and down a column, as in a spreadsheet. */
async function move(event: KeyboardEvent) {
  const cell = event.target instanceof HTMLInputElement && event.target.closest('td, th');
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!(cell instanceof HTMLTableCellElement) || !step || event.isComposing) return;
  event.preventDefault();
  const rows = cell.closest('table')?.rows;
  const next = (cell.closest('tr')?.rowIndex ?? 0) + step;
  if (event.key === 'Enter' && next === table.value.rules.length + 1) addRule(table.value);
  await nextTick();
  rows?.[next]?.cells[cell.cellIndex]?.querySelector('input')?.focus();
}
</script>

<template>
  <div class="grid box">
    <table @keydown="move">
      <thead>
        <tr>
          <th class="slim" scope="col">
            <span class="hidden-label">{{ t('decisions.rule') }}</span>
          </th>
          <th v-for="(input, at) in table.inputs" :key="`in ${at}`" scope="col">
            <div class="title">
              {{ at ? t('decisions.and') : t('common.when') }} {{ input.label }}
              <NButton
                quaternary
                size="tiny"
                :aria-label="t('decisions.removeInputNumber', { number: at + 1 })"
                @click="removeColumn(table, 'inputs', at)"
                >✕</NButton
              >
            </div>
            <input
              v-model="input.expression"
              :aria-label="t('decisions.inputNumber', { number: at + 1 })"
              :placeholder="t('decisions.variableToLookAt')"
            />
          </th>
          <th
            v-for="(output, at) in table.outputs"
            :key="`out ${at}`"
            scope="col"
            :class="{ first: !at }"
          >
            <div class="title">
              {{ at ? t('decisions.and') : t('decisions.then') }}
              <NButton
                v-if="table.outputs.length > 1"
                quaternary
                size="tiny"
                :aria-label="t('decisions.removeOutputNumber', { number: at + 1 })"
                @click="removeColumn(table, 'outputs', at)"
                >✕</NButton
              >
            </div>
            <input
              v-model="output.name"
              :aria-label="t('decisions.outputNumber', { number: at + 1 })"
              :placeholder="t('decisions.variableToSet')"
            />
            <input
              v-if="isRanked"
              v-model="output.ranking"
              :aria-label="t('decisions.prioritiesOfOutput', { number: at + 1 })"
              :placeholder="t('decisions.valuesHighestFirst')"
            />
          </th>
          <th class="first" scope="col">
            <div class="title">{{ t('common.note') }}</div>
          </th>
          <th class="slim" scope="col">
            <span class="hidden-label">{{ t('decisions.arrange') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(rule, index) in table.rules" :key="index">
          <th class="slim" scope="row">{{ index + 1 }}</th>
          <td v-for="(_, at) in rule.when" :key="`in ${at}`">
            <input
              v-model="rule.when[at]"
              :aria-label="
                t('decisions.ruleNumberInputNumber2', { number: index + 1, number2: at + 1 })
              "
              :placeholder="t('decisions.any')"
            />
          </td>
          <td v-for="(_, at) in rule.then" :key="`out ${at}`" :class="{ first: !at }">
            <input
              v-model="rule.then[at]"
              :aria-label="
                t('decisions.ruleNumberOutputNumber2', { number: index + 1, number2: at + 1 })
              "
            />
          </td>
          <td class="first">
            <input
              v-model="rule.note"
              :aria-label="t('decisions.ruleNumberNote', { number: index + 1 })"
            />
          </td>
          <td class="slim">
            <button
              type="button"
              :disabled="!index"
              :aria-label="t('decisions.moveRuleUp', { number: index + 1 })"
              @click="raise(index)"
            >
              ↑
            </button>
            <button
              type="button"
              :aria-label="t('decisions.removeRuleNumber', { number: index + 1 })"
              @click="table.rules.splice(index, 1)"
            >
              ✕
            </button>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th class="slim" scope="row" :colspan="table.inputs.length + 1">
            {{ t('decisions.ifNoRuleMatches') }}
          </th>
          <td v-for="(output, at) in table.outputs" :key="at" :class="{ first: !at }">
            <input
              v-model="output.otherwise"
              :aria-label="t('decisions.defaultOfOutput', { number: at + 1 })"
              :placeholder="t('decisions.noValue')"
            />
          </td>
          <td class="first" colspan="2" />
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.grid {
  position: relative;
  max-height: 50vh;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
}
th,
td {
  padding: 0;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  vertical-align: top;
}
thead {
  position: sticky;
  top: 0;
  background: var(--raised);
}
.first {
  border-left-width: 2px;
}
.title,
.slim {
  padding: var(--space-1) var(--space-2);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  line-height: 24px;
  white-space: nowrap;
}
.title {
  display: flex;
  justify-content: space-between;
}
.slim {
  width: 1px;
  text-align: right;
}
input,
td button {
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
}
input {
  display: block;
  width: 100%;
  min-width: 150px;
  height: 32px;
  padding: 0 var(--space-2);
  outline-offset: -2px;
}
input::placeholder {
  color: var(--muted);
  font-weight: 400;
}
td button {
  width: 24px;
  padding: 0;
  cursor: pointer;
}
td button:disabled {
  visibility: hidden;
}
</style>
