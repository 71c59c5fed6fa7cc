<script setup lang="ts">
/** Puts the button beside a field that turns it into an expression, and back. */
import { NButton } from 'naive-ui';
import { t } from '../../locales/i18n';

defineProps<{ label: string; isFeel: boolean; wayBack: string }>();
defineEmits<{ flip: [] }>();
</script>

<template>
  <div class="either">
    <slot />
    <NButton class="flip" text type="primary" size="tiny" @click="$emit('flip')">
      {{ isFeel ? wayBack : t('properties.useAnExpression') }}
      <span class="hidden-label">{{
        t('properties.forLabel', { label: label.toLowerCase() })
      }}</span>
    </NButton>
  </div>
</template>

<style scoped>
.either {
  position: relative;
}
.flip {
  position: absolute;
  inset: -4px 0 auto auto;
  height: 24px;
}
</style>
