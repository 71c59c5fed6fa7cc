<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { ref } from 'vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { t } from '../../locales/i18n';
import { said } from '../../locales/said';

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
  message.success(t('signInSettings.theSettingsAreSaved'));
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
      <p v-for="line in findings" :key="line">{{ said(line) }}</p>
    </div>
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('common.save')
      }}</NButton>
      <NButton @click="action.run(tryOut)">{{ testLabel ?? t('common.test') }}</NButton>
    </div>
  </form>
</template>
