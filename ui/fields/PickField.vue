<script setup lang="ts">
/** Picks things by name from the server. */
import { NSelect } from 'naive-ui';
import { computed, h, nextTick, ref, useTemplateRef } from 'vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';

type Option = {
  value: string;
  label: string;
  /** Stands beside it in the list. */
  note?: string;
  /** Makes it a group: picking it picks these instead. */
  members?(): Promise<{ value: string; label: string }[]>;
};

/** The rest of a large group is shown as a number. */
const MOST_TAGS = 10;

const props = defineProps<{
  label: string;
  find(typed: string): Promise<Option[]>;
  /** What to call values that were picked before the field was shown. */
  known?: Option[];
  placeholder?: string;
  showLabel?: boolean;
  single?: boolean;
  clearable?: boolean;
}>();
const values = defineModel<string[]>({ required: true });

const select = useTemplateRef('select');
const isOpen = ref(false);
const typed = ref('');
const labels = new Map<string, string>();
const found = useLoad(
  async () => {
    const text = typed.value;
    const options = isOpen.value ? await props.find(text) : [];
    for (const { value, label } of options) labels.set(value, label);
    return { text, options };
  },
  typed,
  isOpen,
);
// Enter picks the first option, which must not be one that was found for earlier text.
const isCurrent = computed(() => found.data?.text === typed.value);
const labelOf = (value: string) =>
  labels.get(value) ?? props.known?.find((option) => option.value === value)?.label ?? value;

/** Left to itself, a closed select ignores typing. The key's letter lands after the focus has moved. */
async function openOnTyping({ key, ctrlKey, metaKey }: KeyboardEvent) {
  if (props.clearable && !isOpen.value && ['Backspace', 'Delete'].includes(key)) pick(null);
  if (isOpen.value || [...key].length > 1 || ctrlKey || metaKey) return;
  isOpen.value = true;
  await nextTick();
  select.value?.focusInput();
}

function renderLabel({ value, label, note }: Option, isPicked: boolean) {
  // The select keeps the label that a value first had, but `known` may come later.
  if (isPicked) return labelOf(value);
  return note ? [label, h('span', { class: 'small muted' }, ` · ${note}`)] : label;
}

const adding = useAction();
async function addMembers(group: Option) {
  const members = (await group.members?.()) ?? [];
  for (const { value, label } of members) labels.set(value, label);
  values.value = [...new Set([...values.value, ...members.map(({ value }) => value)])];
}

function pick(picked: string[] | string | null) {
  const all = [picked ?? []].flat();
  const group = found.data?.options.find(({ value, members }) => members && all.includes(value));
  adding.error = '';
  if (group) void adding.run(() => addMembers(group));
  else values.value = all;
  typed.value = '';
  isOpen.value = false;
}
</script>

<template>
  <div class="stack tight" @keydown="openOnTyping">
    <span v-if="showLabel" class="small muted" aria-hidden="true">{{ label }}</span>
    <NSelect
      ref="select"
      v-model:show="isOpen"
      :class="{ idle: !isOpen }"
      :value="single ? (values[0] ?? null) : values"
      :multiple="!single"
      :clearable="clearable"
      :loading="adding.busy"
      :max-tag-count="values.length > MOST_TAGS ? MOST_TAGS : undefined"
      filterable
      remote
      :options="isCurrent ? found.data?.options : []"
      :fallback-option="(value) => ({ value, label: labelOf(String(value)) })"
      :render-label="renderLabel"
      :consistent-menu-width="!found.data?.options.some((option) => option.note)"
      :placeholder="placeholder ?? ''"
      :input-props="{ 'aria-label': label }"
      @search="typed = $event"
      @update:value="pick"
    >
      <template #empty>{{
        found.error || (isCurrent ? t('fields.nothingByThatName') : t('fields.looking'))
      }}</template>
    </NSelect>
    <ProblemNote :text="adding.error" />
  </div>
</template>

<style scoped>
/* Its idle input can keep a line of its own, whose going would move a button mid-click. */
.idle :deep(.n-base-selection-input-tag) {
  position: absolute;
}
</style>
