<script setup lang="ts">
import { computed, onMounted, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import type { Task } from '../api/types';
import { t } from '../locales/i18n';
import CellInput from './CellInput.vue';
import { type Column, NAMES } from './columns';
import { handleKey } from './keys';
import { linesIn } from './outline-text';
import type { Row } from './sheet';
import type { Editor } from './use-editor';

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

const props = defineProps<{
  editor: Editor;
  foreseen(id: string): Task | undefined;
  refusedId?: string;
}>();
const { editor } = props;
const grid = useTemplateRef('grid');
const view = ref({ top: 0, height: 0 });

// Only the rows in view are drawn, and the cursor's, whose input must not vanish when it scrolls away.
const shown = computed(() => {
  const first = Math.max(0, Math.floor(view.value.top / ROW_HEIGHT) - SPARE_ROWS);
  const count = Math.ceil(view.value.height / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const indexes = new Set([...Array.from({ length: count }, (_, at) => first + at), editor.index]);
  return [...indexes]
    .sort((a, b) => a - b)
    .flatMap((index) => (editor.visible[index] ? { index, row: editor.visible[index] } : []));
});
const selected = computed(() => new Set(editor.selected));
const template = ['48px', ...editor.columns.map((column) => column.width)].join(' ');

const measure = () =>
  (view.value = { top: grid.value?.scrollTop ?? 0, height: grid.value?.clientHeight ?? 0 });
const resizes = new ResizeObserver(measure);
const focus = () => grid.value?.focus({ preventScroll: true });
defineExpose({ focus });

function stateOf(row: Row, { field }: Column) {
  const own = (task?: object) => task && Reflect.get(task, field);
  const isTyped = field in row.typed || (field === 'name' && row.isMoved);
  const follows = own(props.foreseen(row.id));
  return {
    typed: isTyped,
    foreseen: !isTyped && follows !== undefined && follows !== own(row.task),
  };
}

const namesFollowed = (row: Row) =>
  editor.sheet
    .followsOf(row)
    .map(({ from }) => editor.sheet.nameOf(editor.sheet.find(from) as Row));

function press(event: MouseEvent, index: number, column: number) {
  if (event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  if (editor.goTo(index, column, event.shiftKey)) focus();
}

function onClipboard(event: ClipboardEvent) {
  const { clipboardData: data } = event;
  if (!data || !grid.value?.contains(document.activeElement)) return;
  const text = data.getData('text/plain');
  const isForInput =
    event.type === 'copy' || (linesIn(text).length < 2 && !text.trim().includes('\t'));
  if (editor.typing !== null && isForInput) return;
  event.preventDefault();
  if (event.type === 'copy') data.setData('text/plain', editor.copy());
  else editor.paste(text);
}

watch(
  () => editor.index,
  (index) => {
    if (!grid.value) return;
    // The header covers the first row's worth of the view.
    const lowest = (index + 2) * ROW_HEIGHT - grid.value.clientHeight;
    grid.value.scrollTop = Math.min(Math.max(grid.value.scrollTop, lowest), index * ROW_HEIGHT);
  },
  { flush: 'post' },
);
// Before the input is taken away, or the focus would fall to the page.
watch(
  [
    () => editor.typing === null,
    () => editor.row.id,
    () => editor.cursor.column,
    () => editor.row.depth,
  ],
  () => {
    if (editor.typing === null && grid.value?.contains(document.activeElement)) focus();
  },
);

onMounted(() => {
  if (grid.value) resizes.observe(grid.value);
  measure();
  focus();
});
for (const type of ['copy', 'paste'] as const) {
  document.addEventListener(type, onClipboard);
  onScopeDispose(() => document.removeEventListener(type, onClipboard));
}
onScopeDispose(() => resizes.disconnect());
</script>

<template>
  <div
    ref="grid"
    class="sheet box"
    role="grid"
    :aria-label="t('common.tasks')"
    aria-multiselectable="true"
    tabindex="0"
    :aria-rowcount="editor.visible.length + 1"
    :aria-activedescendant="`cell-${editor.row.id}-${editor.cursor.column}`"
    :style="{ '--template': template, '--row': `${ROW_HEIGHT}px` }"
    @scroll="measure"
    @keydown="handleKey(editor, $event)"
  >
    <div class="line head" role="row" aria-rowindex="1">
      <div role="columnheader">{{ t('common.row') }}</div>
      <div v-for="{ label } in editor.columns" :key="label" role="columnheader">{{ label }}</div>
    </div>
    <div
      class="body"
      role="rowgroup"
      :style="{ height: `${editor.visible.length * ROW_HEIGHT}px` }"
    >
      <div
        v-for="{ row, index } in shown"
        :key="row.id"
        class="line"
        role="row"
        :class="{ parent: row.children.length, refused: row.id === refusedId }"
        :aria-rowindex="index + 2"
        :aria-selected="selected.has(row)"
        :style="{ top: `${index * ROW_HEIGHT}px` }"
      >
        <div role="rowheader" class="muted" @mousedown="press($event, index, NAMES)">
          {{ row.number }}
        </div>
        <div
          v-for="(column, at) in editor.columns"
          :id="`cell-${row.id}-${at}`"
          :key="at"
          role="gridcell"
          :class="[
            stateOf(row, column),
            { cursor: index === editor.index && at === editor.cursor.column },
          ]"
          :style="at === NAMES && { paddingLeft: `${22 + row.depth * 18}px` }"
          :title="column.field === 'follows' ? namesFollowed(row).join('\n') : undefined"
          @mousedown="press($event, index, at)"
          @dblclick="editor.typing === null && editor.type()"
        >
          <span
            v-if="at === NAMES && row.children.length"
            class="twist"
            :class="{ folded: editor.folded.has(row.id) }"
            aria-hidden="true"
            @click="editor.fold(row.id)"
            @dblclick.stop
          />
          <CellInput
            v-if="editor.typing !== null && index === editor.index && at === editor.cursor.column"
            :key="index"
            :label="t('editor.labelOfRowNumber', { label: column.label, number: row.number })"
            :selects="editor.cursor.selectsText"
            :model-value="editor.typing"
            @update:model-value="editor.type($event)"
          />
          <template v-else>{{ editor.textOf(row, column) }}</template>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped src="./sheet.css" />
