<script setup lang="ts">
defineProps<{ yes: boolean }>();
</script>

<template>
  <span class="tag" :class="yes ? 'status-done' : 'status-failed'">{{ yes ? 'Yes' : 'No' }}</span>
</template>
