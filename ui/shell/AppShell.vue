<script setup lang="ts">
import { defineAsyncComponent, onUnmounted, watch } from 'vue';
import { useAreas } from '../access/areas';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useLive } from '../live/store';
import { speak } from '../locales/language';
import { usePalette } from '../search/use-palette';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import MainNav from './MainNav.vue';

const AskDialog = defineAsyncComponent(() => import('../approvals/AskDialog.vue'));
const SearchPalette = defineAsyncComponent(() => import('../search/SearchPalette.vue'));

const isSearching = usePalette();
const session = useSession();
const live = useLive();

watch(
  () => session.hasRunOut,
  (hasRunOut) => (hasRunOut ? live.disconnect() : live.connect()),
  { immediate: true },
);
onUnmounted(live.disconnect);
// What is drawn only once, such as the Gantt, needs the language first. Without it, English will do.
const words = () => speak(session.me?.language ?? '').catch(() => {});
const ready = useLoad(() =>
  Promise.all([words(), useHabits().load(), useAreas().load(), live.opening()]),
);
</script>

<template>
  <div class="shell">
    <MainNav :is-ready="!!ready.data" @search="isSearching = true" />
    <main>
      <LoadState :load="ready"><RouterView :key="$route.path" /></LoadState>
    </main>
    <SearchPalette v-if="isSearching" @closed="isSearching = false" />
    <AskDialog v-if="ready.data" />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template-columns: 168px minmax(0, 1fr);
  height: 100dvh;
}
main {
  overflow: auto;
}

@media (max-width: 760px), print {
  .shell {
    display: block;
    height: auto;
  }
}
@media print {
  main {
    overflow: visible;
  }
}
</style>
