<script setup lang="ts">
import { onScopeDispose, ref, watch } from 'vue';
import { answer, api } from '../api/client';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';

const POLL_MS = 1000;

const load = useLoad(() => answer(api.GET('/calendar/replanning')));
/** It stays in view once there has been something to follow. */
const isFollowing = ref(false);
watch(
  () => load.data?.behind,
  (behind) => (isFollowing.value ||= !!behind),
);

const timer = setInterval(() => load.data?.behind && load.reload(), POLL_MS);
onScopeDispose(() => clearInterval(timer));

defineExpose({ follow: () => load.reload().then(() => (isFollowing.value = true)) });
</script>

<template>
  <ProblemNote :text="load.error" />
  <div v-if="load.data && isFollowing" class="stack tight" role="status">
    <progress
      aria-label="Re-planning"
      :max="load.data.open || 1"
      :value="(load.data.open || 1) - load.data.behind"
    />
    <p class="small muted">
      {{ load.data.open - load.data.behind - load.data.problems.length }} of
      {{ counted(load.data.open, 'open project') }} re-planned.
      {{ load.data.behind ? 'This goes on if you leave the page, and after a restart.' : '' }}
    </p>
  </div>
  <p v-for="{ id, name, detail } in load.data?.problems" :key="id" class="small">
    <RouterLink :to="`/projects/${id}`">{{ name }}</RouterLink> keeps the old calendar. {{ detail }}
  </p>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
