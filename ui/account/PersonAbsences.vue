<script setup lang="ts">
/** A person's absences and deputies. */
defineProps<{ person: { id: string; name: string } }>();
</script>

<template>
  <section :aria-label="`Absences of ${person.name}`" />
</template>
