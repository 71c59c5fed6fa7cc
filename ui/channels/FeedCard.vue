<script setup lang="ts">
/** The person’s private Atom feed. */
</script>

<template>
  <section />
</template>
