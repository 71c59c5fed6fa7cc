<script setup lang="ts">
/** The person’s webhooks. */
</script>

<template>
  <section />
</template>
