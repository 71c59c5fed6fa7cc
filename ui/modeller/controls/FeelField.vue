<script setup lang="ts">
import FeelEditor from '@bpmn-io/feel-editor';
import { computed, inject, onBeforeUnmount, onMounted, useId, useTemplateRef, watch } from 'vue';
import { t } from '../../locales/i18n';
import { VARIABLES } from '../known-variables';
import { FEEL_FUNCTIONS } from './feel-functions';

const props = defineProps<{ label: string; hint?: string; hideLabel?: boolean }>();
const value = defineModel<string>({ required: true });

const id = useId();
const container = useTemplateRef('container');
const variables = inject(VARIABLES, () => []);
const isForeign = computed(() => /^\s*[$#]\{/.test(value.value));
let editor: FeelEditor | undefined;
let shown = value.value;

onMounted(() => {
  if (!container.value) return;
  editor = new FeelEditor({
    container: container.value,
    value: shown,
    builtins: FEEL_FUNCTIONS,
    placeholder: t('properties.aFeelExpression'),
    contentAttributes: { 'aria-label': props.label, 'aria-describedby': id, tabindex: '0' },
    onChange(text) {
      if (text !== shown) value.value = shown = text;
    },
  });
});
watch(value, (text) => text.trim() === shown.trim() || editor?.setValue((shown = text)));
onBeforeUnmount(() => editor?._cmEditor.destroy());

const focus = () => editor?.focus();
// Only on entering, or the half-typed name under the cursor would be among them.
const learnVariables = () => editor?.setVariables(variables());
</script>

<template>
  <div class="stack tight">
    <span v-if="!hideLabel" class="small muted" aria-hidden="true" @click="focus">{{ label }}</span>
    <div
      ref="container"
      class="feel box"
      :class="{ foreign: isForeign }"
      @click.self="focus"
      @focusin="learnVariables"
    />
    <p v-show="hint || isForeign" :id="id" class="small muted">
      {{ isForeign ? t('properties.writtenForAnotherEngine') : hint }}
    </p>
  </div>
</template>

<style scoped>
.feel {
  min-height: 34px;
  padding: 6px var(--space-2);
  font-size: 13px;
  cursor: text;
}
.feel:focus-within {
  border-color: var(--accent);
}
.feel :deep(.cm-content) {
  flex-shrink: 1;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  caret-color: var(--text);
}
.feel :deep(.cm-placeholder) {
  color: var(--muted);
}
.feel :deep(.variableName) {
  color: var(--active);
}
.feel :deep(:is(.number, .bool)) {
  color: var(--done);
}
.feel :deep(.string) {
  color: var(--suspended);
}
.feel :deep(:is(.function, .control)) {
  color: var(--text);
  font-weight: 600;
}
.feel :deep(.cm-tooltip) {
  border-color: var(--line);
  background: var(--raised);
  color: var(--text);
}
.feel :deep(.cm-tooltip li[aria-selected]) {
  background: var(--selected);
  color: var(--text);
}
.foreign :deep(.cm-lintRange) {
  background: none;
}
.foreign :deep(:is(.cm-lintPoint, .cm-tooltip-lint)) {
  display: none;
}
</style>
