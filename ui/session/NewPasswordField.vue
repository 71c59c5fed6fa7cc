<script setup lang="ts">
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useWays } from './ways';

const value = defineModel<string>({ required: true });
const ways = useWays();
</script>

<template>
  <TextField
    v-model="value"
    :label="t('session.newPassword')"
    type="password"
    autocomplete="new-password"
    :hint="ways.data && said(ways.data.passwordRules)"
    required
  />
</template>
