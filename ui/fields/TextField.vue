<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, onMounted, useId, useTemplateRef, watchPostEffect } from 'vue';
import { said } from '../locales/said';

const props = defineProps<{
  label: string;
  type?: 'text' | 'password' | 'email' | 'search' | 'textarea';
  rows?: number;
  /** It takes the focus when it appears. */
  focused?: boolean;
  /** Why its text can't be sent. */
  problem?: string;
  showsProblem?: boolean;
  hint?: string;
  placeholder?: string;
  hideLabel?: boolean;
  required?: boolean;
  autocomplete?: string;
  maxlength?: number;
}>();
const value = defineModel<string>({ required: true });
const id = useId();
const input = useTemplateRef('input');
const isWrong = computed(() => !!props.problem && props.showsProblem);

onMounted(() => props.focused && input.value?.focus());
watchPostEffect(() => input.value?.inputElRef?.setCustomValidity(said(props.problem ?? '')));

const native = computed(() => ({
  id,
  required: props.required,
  autocomplete: props.autocomplete ?? 'off',
  'aria-describedby': props.hint || isWrong.value ? `${id}-hint` : undefined,
  'aria-invalid': isWrong.value,
  ...(props.type !== 'textarea' && { type: props.type ?? 'text' }),
}));
</script>

<template>
  <div class="stack tight">
    <label :for="id" :class="hideLabel ? 'hidden-label' : 'small muted'">{{ label }}</label>
    <NInput
      ref="input"
      v-model:value="value"
      :type="type === 'textarea' ? 'textarea' : 'text'"
      :autosize="type === 'textarea' && { minRows: rows ?? 1, maxRows: 16 }"
      :placeholder="placeholder ?? ''"
      :maxlength="maxlength"
      :status="isWrong ? 'error' : undefined"
      :input-props="native"
    >
      <template v-if="$slots.suffix" #suffix><slot name="suffix" /></template>
    </NInput>
    <p v-if="hint || isWrong" :id="`${id}-hint`" class="small" :class="isWrong ? 'wrong' : 'muted'">
      {{ isWrong ? said(problem ?? '') : hint }}
    </p>
  </div>
</template>

<style scoped>
.wrong {
  color: var(--failed);
}
</style>
