<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../locales/i18n';

const { top } = defineProps<{ top: string }>();
const path = defineModel<string>({ required: true });
const steps = computed(() => {
  const names = path.value.split('/').filter(Boolean);
  return [top, ...names].map((name, depth) => ({ name, to: names.slice(0, depth).join('/') }));
});
</script>

<template>
  <div class="row" role="group" :aria-label="t('storages.path')">
    <template v-for="{ name, to } in steps.slice(0, -1)" :key="to">
      <NButton text type="primary" @click="path = to">{{ name }}</NButton> /
    </template>
    <strong>{{ steps.at(-1)?.name }}</strong>
  </div>
</template>
