<script setup lang="ts">
import { useId } from 'vue';
import { t } from '../locales/i18n';
import { type Scope, SCOPES } from './words';

const scope = defineModel<Scope>({ required: true });
const name = useId();
</script>

<template>
  <div class="row" role="radiogroup" :aria-label="t('agenda.whichOccurrences')">
    <label v-for="(word, value) in SCOPES" :key="value" class="row">
      <input v-model="scope" type="radio" :name="name" :value="value" /> {{ word }}
    </label>
  </div>
</template>

<style scoped>
div {
  column-gap: var(--space-4);
}
input {
  margin: 0;
}
</style>
