<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { t } from '../locales/i18n';

const { secret } = defineProps<{ text: string; secret: string }>();
const copied = ref('');
// Browsers offer no clipboard to a page that came over plain HTTP.
const canCopy = 'clipboard' in navigator;

async function copy() {
  await navigator.clipboard.writeText(secret).then(
    () => (copied.value = secret),
    () => {},
  );
}
</script>

<template>
  <div class="once stack tight" role="status">
    <p>{{ text }}</p>
    <div class="row">
      <code class="grow">{{ secret }}</code>
      <NButton v-if="canCopy" size="tiny" @click="copy">{{
        copied === secret ? t('common.copied') : t('common.copy')
      }}</NButton>
    </div>
  </div>
</template>

<style scoped>
.once {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--selected);
}
code {
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
