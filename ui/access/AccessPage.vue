<script setup lang="ts">
import { computed } from 'vue';
import LinkButton from '../common/LinkButton.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import { useAreas } from './areas';
import { pageOfArea } from './kinds';
import RoleTables from './RoleTables.vue';

const [session, areas] = [useSession(), useAreas()];
const fresh = useLoad(areas.load);
const own = computed(() => areas.all.filter((area) => area.can.includes('roles.manage')));
</script>

<template>
  <div v-if="session.can('roles.manage')" class="page">
    <PageHeader title="Access">
      <LinkButton to="/why">Why can or can’t somebody…?</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/access/areas/new" primary>Add an area</LinkButton>
    </PageHeader>
    <ProblemNote :text="fresh.error" />
    <section v-if="own.length || session.me?.isAdmin" class="card stack tight" aria-label="Areas">
      <h2>Areas</h2>
      <ul v-if="own.length" class="stack tight">
        <li v-for="area in own" :key="area.id" class="row">
          <RouterLink :to="pageOfArea(area.id)">{{ area.name }}</RouterLink>
          <p class="grow small muted">{{ area.description }}</p>
        </li>
      </ul>
      <p v-else class="muted">
        None yet, and a small company needs none. An area gives a part of the organisation its own
        projects, people, roles and managers.
      </p>
    </section>
    <RoleTables v-if="areas.can('roles.manage', null)" :area-id="null" />
  </div>
  <NotFoundPage v-else />
</template>
