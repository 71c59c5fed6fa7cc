<script setup lang="ts">
/** The buttons at the end of a row. Their labels name the row, for those who don't see it. */
import { NButton } from 'naive-ui';
import { t } from '../locales/i18n';

defineProps<{ editLabel: string; removeLabel: string }>();
defineEmits<{ edit: []; remove: [] }>();
</script>

<template>
  <NButton size="tiny" quaternary :aria-label="editLabel" @click="$emit('edit')">{{
    t('common.edit')
  }}</NButton>
  <NButton size="tiny" quaternary :aria-label="removeLabel" @click="$emit('remove')">{{
    t('common.remove')
  }}</NButton>
</template>
