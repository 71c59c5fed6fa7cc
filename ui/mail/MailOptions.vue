<script setup lang="ts">
/** How the person gets mail. */
</script>

<template>
  <section />
</template>
