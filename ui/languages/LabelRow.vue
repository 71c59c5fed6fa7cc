<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import { faultOf } from '../../engine/words/syntax';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const props = defineProps<{ code: string; label: Api['Label']; draft?: string }>();
const emit = defineEmits<{ saved: [label: Api['Label']]; 'update:draft': [text?: string] }>();
const [error, isSaved] = [ref(''), ref(false)];

const fault = computed(() => {
  const text = props.draft?.trim();
  return text ? faultOf(text, props.label.english, props.code) : undefined;
});

function type(text: string) {
  isSaved.value = false;
  emit('update:draft', text === props.label.text ? undefined : text);
}

let saving = Promise.resolve();

/** One after another, so that a reset is neither dropped nor overtaken by the save before it. */
function save(text: string) {
  const [path, sent] = [{ code: props.code, key: props.label.key }, props.draft];
  saving = saving.then(async () => {
    try {
      const request = { params: { path }, body: { text } };
      emit('saved', await answer(api.PUT('/languages/{code}/labels/{key}', request)));
      if (props.draft === sent) emit('update:draft', undefined);
      [error.value, isSaved.value] = ['', true];
    } catch (failure) {
      error.value = (failure as Error).message;
    }
  });
}

const commit = () => props.draft === undefined || fault.value || save(props.draft);
</script>

<template>
  <li>
    <div>
      <p class="typed" lang="en">{{ label.english }}</p>
      <p class="small muted">{{ label.key }}</p>
    </div>
    <div class="stack tight">
      <TextField
        type="textarea"
        hide-label
        shows-problem
        :label="t('languages.label', { key: label.key })"
        :maxlength="LIMITS.labelCharacters"
        :model-value="draft ?? label.text"
        :problem="fault"
        @update:model-value="type"
        @focusout="commit"
        @keydown.enter.exact.prevent="commit"
      />
      <p v-if="label.problem" class="small muted">
        {{ t('languages.unused', { problem: said(label.problem) }) }}
      </p>
      <ProblemNote :text="error" />
    </div>
    <div class="state row">
      <span v-if="label.isChanged" class="tag status-active">{{ t('languages.isChanged') }}</span>
      <span v-else-if="!label.text" class="tag status-suspended">{{
        t('languages.isMissing')
      }}</span>
      <NButton
        v-if="label.isChanged || draft !== undefined"
        size="tiny"
        :aria-label="t('languages.resetOne', { key: label.key })"
        @click="save('')"
      >
        {{ t('languages.reset') }}
      </NButton>
      <span class="hidden-label" role="status">{{ isSaved ? t('languages.saved') : '' }}</span>
    </div>
  </li>
</template>

<style scoped>
li {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 170px;
  gap: 4px 16px;
  padding: 8px 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.state {
  align-self: start;
  padding-top: 5px;
}
@media (max-width: 720px) {
  li {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
