<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { computed, onUnmounted, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useLive } from '../live/store';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import logo from './logo.svg';

const session = useSession();
const live = useLive();
const route = useRoute();
const router = useRouter();
const message = useMessage();

const links = computed(() =>
  [
    { to: '/steps', label: 'My steps', shown: true },
    { to: '/tasks', label: 'Tasks', shown: true },
    { to: '/projects', label: 'Projects', shown: true },
    { to: '/definitions', label: 'Definitions', shown: session.can('definition.read') },
    { to: '/instances', label: 'Instances', shown: session.can('definition.read') },
    { to: '/people', label: 'People', shown: true },
    { to: '/access', label: 'Access', shown: session.can('roles.manage') },
    { to: '/audit', label: 'Audit log', shown: session.can('audit.read') },
    { to: '/settings', label: 'Settings', shown: session.can('settings.manage') },
    { to: '/trash', label: 'Trash', shown: true },
  ].filter((link) => link.shown),
);
const isHere = (to: string) =>
  route.path
    .replace('/modeller', '/definitions')
    .replace('/migrations', '/instances')
    .replace(/^\/(gantt|copy)/, '/projects')
    .startsWith(to);

watch(
  () => session.hasRunOut,
  (hasRunOut) => (hasRunOut ? live.disconnect() : live.connect()),
  { immediate: true },
);
onUnmounted(live.disconnect);
const ready = useLoad(() => Promise.all([useHabits().load(), useAreas().load(), live.opening()]));

async function signOut() {
  await router.push('/steps');
  // A screen with unsaved work may have kept the person there.
  if (route.path === '/steps')
    await session.signOut().catch((error: Error) => message.error(error.message));
}
</script>

<template>
  <div class="shell">
    <nav aria-label="Main">
      <div class="brand row">
        <img :src="logo" alt="" width="22" height="22" /> <span class="wide-only">Espalier</span>
      </div>
      <RouterLink
        v-for="link in links"
        :key="link.to"
        :to="link.to"
        :class="{ here: isHere(link.to) }"
      >
        {{ link.label }}
      </RouterLink>
      <span class="gap" />
      <p v-if="live.isBroken" class="small muted notice" role="status">Reconnecting…</p>
      <RouterLink to="/account" :class="{ here: isHere('/account') }">{{
        session.me?.name
      }}</RouterLink>
      <button type="button" @click="signOut">Sign out</button>
    </nav>
    <main>
      <LoadState :load="ready"><RouterView :key="route.path" /></LoadState>
    </main>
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
</style>
