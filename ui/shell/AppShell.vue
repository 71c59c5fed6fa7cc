<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { defineAsyncComponent, onUnmounted, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { speak } from '../locales/language';
import UnreadBadge from '../notifications/UnreadBadge.vue';
import { usePalette } from '../search/use-palette';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import CounterBadge from '../time/CounterBadge.vue';
import { allowedLinks, linkOf } from './links';
import logo from './logo.svg';

const AskDialog = defineAsyncComponent(() => import('../approvals/AskDialog.vue'));
const SearchPalette = defineAsyncComponent(() => import('../search/SearchPalette.vue'));

const isSearching = usePalette();
const session = useSession();
const live = useLive();
const route = useRoute();
const router = useRouter();
const message = useMessage();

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

async function signOut() {
  await router.push('/steps');
  // A screen with unsaved work may have kept the person there.
  if (route.path !== '/steps') return;
  await session.signOut().then(
    () => router.replace('/'),
    (error: Error) => message.error(error.message),
  );
}
</script>

<template>
  <div class="shell">
    <nav :aria-label="t('shell.main')">
      <div class="brand row">
        <img :src="logo" alt="" width="22" height="22" /> <span class="wide-only">Espalier</span>
      </div>
      <button
        type="button"
        class="search"
        aria-keyshortcuts="Control+K Meta+K"
        @click="isSearching = true"
      >
        {{ t('shell.search') }} <span class="small wide-only" aria-hidden="true">Ctrl K</span>
      </button>
      <RouterLink
        v-for="link in allowedLinks()"
        :key="link.to"
        :to="link.to"
        :class="{ here: link === linkOf(route.path) }"
      >
        {{ t(link.label) }}
        <UnreadBadge v-if="link.to === '/inbox' && ready.data" />
      </RouterLink>
      <span class="gap" />
      <CounterBadge v-if="ready.data" :key="session.me?.id" />
      <p v-if="live.isBroken" class="small muted notice" role="status">
        {{ t('shell.reconnecting') }}
      </p>
      <RouterLink to="/account" :class="{ here: route.path === '/account' }">{{
        session.me?.name
      }}</RouterLink>
      <button type="button" @click="signOut">{{ t('shell.signOut') }}</button>
    </nav>
    <main>
      <LoadState :load="ready"><RouterView :key="route.path" /></LoadState>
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
nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--space-3) var(--space-2);
  border-right: 1px solid var(--line);
  background: var(--raised);
}
main {
  overflow: auto;
}
.brand {
  flex-wrap: nowrap;
  padding: var(--space-1) var(--space-2) var(--space-3);
  font-weight: 600;
}
.gap {
  flex: 1;
}
a,
button,
.notice {
  padding: 6px var(--space-2);
}
a,
button {
  flex: none;
  overflow: hidden;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text);
  font: inherit;
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
  cursor: pointer;
}
a:hover,
button:hover,
.here {
  background: var(--selected);
  text-decoration: none;
}
.here {
  font-weight: 600;
}
.search {
  display: flex;
  justify-content: space-between;
  align-items: baseline;
  background: var(--page);
  box-shadow: inset 0 0 0 1px var(--line);
  color: var(--muted);
}

@media (max-width: 760px) {
  .shell {
    display: block;
    height: auto;
  }
  nav {
    flex-direction: row;
    overflow-x: auto;
    align-items: center;
    padding: var(--space-2);
    border-right: 0;
    border-bottom: 1px solid var(--line);
  }
  .brand {
    padding: 0 var(--space-1);
  }
}
@media print {
  .shell {
    display: block;
    height: auto;
  }
  nav {
    display: none;
  }
  main {
    overflow: visible;
  }
}
</style>
