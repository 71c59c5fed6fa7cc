<script setup lang="ts">
import { computed, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import TextField from '../fields/TextField.vue';
import { isDay, type Row } from './use-examples';

const props = defineProps<{ rows: Row[] }>();
defineEmits<{ typed: [key: string, text: string] }>();

const ALWAYS = { 'a, b': 'or', 'a + b': 'and', '!a': 'not', '()': 'empty' };
const TEXT = {
  oak: 'contains',
  'oak*': 'begins with',
  '"oak"': 'is exactly',
  'a:f': 'from a to f',
};
const NUMBER = { '>3': 'more than', '<=3': 'at most', '2:5': 'from 2 to 5' };
const HOURS = { '>1.5': 'more than', '<30m': 'less than', '2h:1d': 'from, to' };
const DAY = {
  t: 'today',
  'lw tw nw': 'last, this, next week',
  'lm tq ny': 'months, quarters and years likewise',
  '>lm': 'after last month',
  '-2w:t': 'the last two weeks',
};

const focused = ref<string>();
const help = computed(() => {
  const row = props.rows.find(({ key }) => key === focused.value);
  if (row?.choices) return { [row.choices.join(' ')]: 'or their first letters', ...ALWAYS };
  const ofKind = row && (isDay(row) ? DAY : { number: NUMBER, hours: HOURS }[row.kind as string]);
  return { ...(ofKind ?? TEXT), ...ALWAYS };
});
</script>

<template>
  <div class="card stack" role="group" aria-label="Examples">
    <div class="examples fields">
      <TextField
        v-for="row in rows"
        :key="row.key"
        :model-value="row.text"
        :label="row.label"
        :hint="row.hint"
        :problem="row.problem"
        :maxlength="LIMITS.exampleCharacters"
        shows-problem
        @focusin="focused = row.key"
        @update:model-value="$emit('typed', row.key, $event)"
      />
    </div>
    <ul class="help row small muted" aria-label="How to write an example">
      <li v-for="(meaning, example) in help" :key="example">
        <code>{{ example }}</code> {{ meaning }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.examples {
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
}
.help {
  gap: var(--space-1) var(--space-3);
}
code {
  padding: 1px var(--space-1);
  border-radius: 3px;
  background: var(--raised);
  color: var(--text);
}
</style>
