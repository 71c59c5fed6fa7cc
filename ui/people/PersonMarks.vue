<script setup lang="ts">
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { KIND_WORDS } from './kinds';

defineProps<{ person: Api['Person'] }>();
</script>

<template>
  <span v-if="person.kind !== 'person'" class="tag">{{ KIND_WORDS[person.kind] }}</span>
  <span v-if="person.isAdmin" class="tag">{{ t('people.administrator') }}</span>
  <span v-if="person.isSample" class="tag">{{ t('people.sample') }}</span>
  <span v-if="person.isHidden" class="tag status-suspended">{{ t('people.hidden') }}</span>
  <span v-if="person.isDisabled" class="tag status-failed">{{ t('people.disabled') }}</span>
</template>
