<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref, watch } from 'vue';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { formatNumber } from '../common/format';
import { useLeaveGuard } from '../common/use-leave-guard';
import { useQuery } from '../common/use-query';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import LabelRow from './LabelRow.vue';

type Label = Api['Label'];

const PAGE = 50;
const FILTERS = {
  all: () => true,
  missing: ({ text }: Label) => !text,
  changed: ({ isChanged }: Label) => isChanged,
};

const props = defineProps<{ code: string; labels: Label[] }>();
const emit = defineEmits<{ changed: [] }>();
const [typed, show, count] = [ref(''), useQuery('show', 'all'), ref(PAGE)];

/** What was saved here since the list was loaded, and what is typed but not saved, by key. */
const [saved, drafts] = [reactive(new Map<string, Label>()), reactive(new Map<string, string>())];
watch(
  () => props.labels,
  () => saved.clear(),
);
useLeaveGuard(() => drafts.size > 0, t('languages.unsaved'));

const all = () => props.labels.map((label) => saved.get(label.key) ?? label);
const options = computed(() =>
  (['all', 'missing', 'changed'] as const).map((value) => ({
    value: value as string,
    label: t(`languages.${value}`, { number: formatNumber(all().filter(FILTERS[value]).length) }),
  })),
);

const folded = (text: string) =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

// Not computed, so that a row doesn't vanish from under whoever has just filled it in.
const found = ref<Label[]>([]);
watch(
  [typed, show, () => props.labels],
  () => {
    const wanted = folded(typed.value).trim();
    const isExact = ({ english, text }: Label) =>
      Number([english, text].map(folded).includes(wanted));
    const fitting = all()
      .filter(FILTERS[show.value as keyof typeof FILTERS] ?? FILTERS.all)
      .filter(({ key, english, text }) => {
        const whole = folded(`${key} ${english} ${text}`);
        return wanted.split(/\s+/).every((word) => whole.includes(word));
      });
    found.value = wanted ? fitting.sort((a, b) => isExact(b) - isExact(a)) : fitting;
    count.value = PAGE;
  },
  { immediate: true },
);

function keep(label: Label) {
  saved.set(label.key, label);
  emit('changed');
}
</script>

<template>
  <div class="fields">
    <TextField v-model="typed" type="search" :label="t('languages.find')" />
    <SelectField v-model="show" :label="t('languages.show')" :options="options" />
  </div>
  <p class="small muted">{{ t('languages.syntax') }}</p>
  <ul v-if="found.length" :aria-label="t('languages.labels')">
    <LabelRow
      v-for="label in found.slice(0, count)"
      :key="label.key"
      :code="code"
      :label="saved.get(label.key) ?? label"
      :draft="drafts.get(label.key)"
      @update:draft="
        $event === undefined ? drafts.delete(label.key) : drafts.set(label.key, $event)
      "
      @saved="keep"
    />
  </ul>
  <EmptyState v-else :title="t('languages.none')">{{ t('languages.noneHint') }}</EmptyState>
  <div v-if="found.length > count">
    <NButton size="small" @click="count += PAGE">{{ t('common.showMore') }}</NButton>
  </div>
</template>
