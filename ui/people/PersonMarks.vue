<script setup lang="ts">
import type { Api } from '../api/types';
import { KIND_WORDS } from './kinds';

defineProps<{ person: Api['Person'] }>();
</script>

<template>
  <span v-if="person.kind !== 'person'" class="tag">{{ KIND_WORDS[person.kind] }}</span>
  <span v-if="person.isAdmin" class="tag">Administrator</span>
  <span v-if="person.isSample" class="tag">Sample</span>
  <span v-if="person.isHidden" class="tag status-suspended">Hidden</span>
  <span v-if="person.isDisabled" class="tag status-failed">Disabled</span>
</template>
