<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';

const { size = 'small' } = defineProps<{
  single?: boolean;
  busy?: boolean;
  accept?: string;
  title?: string;
  size?: 'small' | 'medium';
}>();
const emit = defineEmits<{ chosen: [files: File[]] }>();
const input = useTemplateRef('input');

function choose({ target }: Event) {
  const field = target as HTMLInputElement;
  const files = [...(field.files ?? [])];
  // So that the same file can be chosen again.
  field.value = '';
  if (files.length) emit('chosen', files);
}
</script>

<template>
  <NButton :size="size" :disabled="busy" :title="title" @click="input?.click()"><slot /></NButton>
  <input ref="input" type="file" :multiple="!single" :accept="accept" hidden @change="choose" />
</template>
