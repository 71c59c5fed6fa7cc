<script setup lang="ts">
import type { Fact } from './facts';

defineProps<{ facts: Fact[] }>();
</script>

<template>
  <dl class="facts">
    <template v-for="{ label, text, to, href } in facts.filter((fact) => fact.text)" :key="label">
      <dt>{{ label }}</dt>
      <dd class="typed">
        <RouterLink v-if="to" :to="to">{{ text }}</RouterLink>
        <a v-else-if="href" :href="href" rel="noreferrer">{{ text }}</a>
        <template v-else>{{ text }}</template>
      </dd>
    </template>
  </dl>
</template>
