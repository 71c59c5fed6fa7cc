<script setup lang="ts">
import { EVENT_WORDS, type EventKind, EVENTS } from '../../engine/subscriptions/events';
import CheckField from '../fields/CheckField.vue';
import { shipped } from '../locales/said';

defineProps<{ label: string }>();
const events = defineModel<EventKind[]>({ required: true });
</script>

<template>
  <div class="stack tight" role="group" :aria-label="label">
    <p class="small muted" aria-hidden="true">{{ label }}</p>
    <div class="boxes">
      <CheckField
        v-for="event in EVENTS"
        :key="event"
        v-model="events"
        :value="event"
        :label="shipped(EVENT_WORDS[event])"
      />
    </div>
  </div>
</template>

<style scoped>
.boxes {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: var(--space-1);
}
</style>
