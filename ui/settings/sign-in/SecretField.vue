<script setup lang="ts">
/** Undefined keeps the stored secret, and an empty text removes it. */
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';

defineProps<{ label: string; isStored: boolean }>();
const secret = defineModel<string | undefined>({ required: true });
</script>

<template>
  <div class="stack tight">
    <TextField
      :model-value="secret ?? ''"
      :label="label"
      type="password"
      autocomplete="new-password"
      :hint="isStored ? t('signInSettings.oneIsStored') : t('common.nobodyCanSeeAgain')"
      @update:model-value="secret = $event || undefined"
    />
    <CheckField
      v-if="isStored"
      :model-value="secret === ''"
      :label="t('signInSettings.removeTheStoredOne')"
      @update:model-value="secret = $event ? '' : undefined"
    />
  </div>
</template>
