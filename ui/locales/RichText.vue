<script setup lang="ts">
/** A message in which slots, such as links, fill the placeholders of their names. */
import { I18nT } from 'vue-i18n';
import type { MessageKey } from './i18n';

defineProps<{ message: MessageKey }>();
defineSlots<Record<string, () => unknown>>();
</script>

<template>
  <I18nT :keypath="message" scope="global">
    <template v-for="(_, name) in $slots" #[name]><slot :name="name" /></template>
  </I18nT>
</template>
