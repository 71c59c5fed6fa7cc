<script setup lang="ts">
/** A person's global and system roles, with the means to give and take them. */
defineProps<{ person: { id: string; name: string } }>();
</script>

<template>
  <section :aria-label="`Roles of ${person.name}`" />
</template>
