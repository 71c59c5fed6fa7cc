<script setup lang="ts">
import { NButton } from 'naive-ui';
import { sizeInWords } from '../../engine/files/names';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import { versionAddress } from './addresses';

defineProps<{ document: Api['DocumentDetail']; shown: number }>();
defineEmits<{ restore: [number: number] }>();
</script>

<template>
  <h2>{{ t('common.versions') }}</h2>
  <ol class="stack">
    <li v-for="{ number, person, at, comment, name, size } in document.versions" :key="number">
      <div class="row">
        <strong v-if="number === shown" class="grow">{{
          t('documents.version', { number })
        }}</strong>
        <RouterLink v-else class="grow" :to="{ query: { version: number } }" replace>{{
          t('documents.version', { number })
        }}</RouterLink>
        <NButton
          v-if="document.can.change && number !== document.newest.number"
          size="tiny"
          :aria-label="t('documents.restoreVersionNumber', { number })"
          @click="$emit('restore', number)"
          >{{ t('common.restore') }}</NButton
        >
      </div>
      <p class="small muted">{{ person?.name ?? t('common.somebody') }}, {{ formatInstant(at) }}</p>
      <p v-if="name" class="small">
        <a :href="versionAddress(document.id, number)" download>{{ name }}</a>,
        {{ sizeInWords(size ?? 0) }}
      </p>
      <p v-if="comment" class="quote small">{{ comment }}</p>
    </li>
  </ol>
</template>
