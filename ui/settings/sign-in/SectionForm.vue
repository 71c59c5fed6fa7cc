<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { ref } from 'vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';

const props = defineProps<{
  title: string;
  testLabel?: string;
  save(): Promise<unknown>;
  test(): Promise<{ findings: string[] }>;
}>();
const emit = defineEmits<{ saved: [] }>();
const [action, message] = [useAction(), useMessage()];
const findings = ref<string[]>([]);

async function submit() {
  await props.save();
  message.success('The settings are saved.');
  emit('saved');
}

async function tryOut() {
  findings.value = [];
  findings.value = (await props.test()).findings;
}
</script>

<template>
  <form
    class="card stack"
    :aria-label="title"
    @submit.prevent="action.run(submit)"
    @input="findings = []"
  >
    <h2>{{ title }}</h2>
    <slot />
    <ProblemNote :text="action.error" />
    <div v-if="findings.length" class="quote" role="status">
      <p v-for="line in findings" :key="line">{{ line }}</p>
    </div>
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">Save</NButton>
      <NButton @click="action.run(tryOut)">{{ testLabel ?? 'Test' }}</NButton>
    </div>
  </form>
</template>
