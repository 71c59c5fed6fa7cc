<script setup lang="ts">
/** The sidebar. On a phone it is a bar, whose menu holds the links. */
import { useMessage } from 'naive-ui';
import { ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import UnreadBadge from '../notifications/UnreadBadge.vue';
import { useSession } from '../session/store';
import CounterBadge from '../time/CounterBadge.vue';
import { allowedGroups, linkOf } from './links';
import logo from './logo.svg';

defineProps<{ isReady: boolean }>();
const emit = defineEmits<{ search: [] }>();
const [session, live, message] = [useSession(), useLive(), useMessage()];
const [route, router, isOpen] = [useRoute(), useRouter(), ref(false)];
watch(
  () => route.path,
  () => (isOpen.value = false),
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
  <nav :aria-label="t('shell.main')" :class="{ open: isOpen }" @keydown.esc="isOpen = false">
    <button
      type="button"
      class="menu narrow-only"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      <span aria-hidden="true">☰</span> {{ t('shell.menu') }}
    </button>
    <div class="brand row wide-only">
      <img :src="logo" alt="" width="22" height="22" /> Espalier
    </div>
    <button
      type="button"
      class="search"
      aria-keyshortcuts="Control+K Meta+K"
      @click="emit('search')"
    >
      {{ t('shell.search') }}
      <span class="small wide-only" aria-hidden="true">{{ t('shell.searchKeys') }}</span>
    </button>
    <div class="links">
      <div v-for="(links, at) in allowedGroups()" :key="at" class="group">
        <RouterLink
          v-for="link in links"
          :key="link.to"
          :to="link.to"
          :class="{ here: link === linkOf(route.path) }"
          @click="isOpen = false"
        >
          {{ t(link.label) }}
          <UnreadBadge v-if="link.to === '/inbox' && isReady" />
        </RouterLink>
      </div>
    </div>
    <CounterBadge v-if="isReady" :key="session.me?.id" />
    <p v-if="live.isBroken" class="small muted notice" role="status">
      {{ t('shell.reconnecting') }}
    </p>
    <div class="own group">
      <RouterLink to="/account" :class="{ here: route.path === '/account' }">{{
        session.me?.name
      }}</RouterLink>
      <button type="button" @click="signOut">{{ t('shell.signOut') }}</button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-height: 0;
  padding: var(--space-3) var(--space-2);
  border-right: 1px solid var(--line);
  background: var(--raised);
}
.brand {
  flex-wrap: nowrap;
  padding: var(--space-1) var(--space-2) var(--space-2);
  font-weight: 600;
}
.links {
  position: relative;
  flex: 1;
  overflow-y: auto;
}
.group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  padding: var(--space-1) 0;
}
.group + .group,
.own {
  border-top: 1px solid var(--line);
}
a,
button,
.notice {
  padding: var(--space-1) var(--space-2);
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
a:focus-visible {
  outline-offset: -2px;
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
  nav {
    flex-flow: row wrap;
    align-items: center;
    padding: var(--space-2);
    border-right: 0;
    border-bottom: 1px solid var(--line);
  }
  a,
  button {
    padding: var(--space-2);
  }
  .search {
    flex: 1;
  }
  .links,
  .own {
    flex: 1 0 100%;
    order: 1;
  }
  .group {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  /* Of the links, the bar keeps only the inbox, for its count. */
  nav:not(.open) :is(.links, .links .group) {
    display: contents;
  }
  nav:not(.open) :is(.own, .links a:not([href='/inbox'])) {
    display: none;
  }
}
@media print {
  nav {
    display: none;
  }
}
</style>
