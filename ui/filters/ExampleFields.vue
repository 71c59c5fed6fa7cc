<script setup lang="ts">
import { computed, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { isDay, type Row } from './use-examples';

const props = defineProps<{ rows: Row[] }>();
defineEmits<{ typed: [key: string, text: string] }>();

const ALWAYS = {
  'a, b': t('filters.or'),
  'a + b': t('filters.and'),
  '!a': t('filters.not'),
  '()': t('filters.empty'),
};
const TEXT = {
  oak: t('filters.contains'),
  'oak*': t('filters.beginsWith'),
  '"oak"': t('filters.isExactly'),
  'a:f': t('filters.fromAToF'),
};
const NUMBER = {
  '>3': t('filters.moreThan'),
  '<=3': t('common.atMost'),
  '2:5': t('filters.fromTo'),
};
const HOURS = {
  '>1.5': t('filters.moreThan'),
  '<30m': t('filters.lessThan'),
  '2h:1d': t('filters.fromToInline'),
};
const DAY = {
  t: t('filters.today'),
  'lw tw nw': t('filters.lastThisNextWeek'),
  'lm tq ny': t('filters.monthsQuartersYearsLikewise'),
  '>lm': t('filters.afterLastMonth'),
  '-2w:t': t('filters.theLastTwoWeeks'),
};

const focused = ref<string>();
const help = computed(() => {
  const row = props.rows.find(({ key }) => key === focused.value);
  if (row?.choices)
    return { [row.choices.join(', ')]: t('filters.orTheirFirstLetters'), ...ALWAYS };
  const ofKind = row && (isDay(row) ? DAY : { number: NUMBER, hours: HOURS }[row.kind as string]);
  return { ...(ofKind ?? TEXT), ...ALWAYS };
});
</script>

<template>
  <div class="card stack" role="group" :aria-label="t('filters.examples')">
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
    <ul class="help row small muted" :aria-label="t('filters.howWriteExample')">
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
