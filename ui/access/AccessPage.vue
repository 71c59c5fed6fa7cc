<script setup lang="ts">
import { computed } from 'vue';
import LinkButton from '../common/LinkButton.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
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
    <PageHeader :title="t('access.access')">
      <LinkButton to="/why">{{ t('access.whyCanCantSomebodyQuestion') }}</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/access/areas/new" primary>{{
        t('access.addAnArea')
      }}</LinkButton>
    </PageHeader>
    <ProblemNote :text="fresh.error" />
    <section
      v-if="own.length || session.me?.isAdmin"
      class="card stack tight"
      :aria-label="t('access.areas')"
    >
      <h2>{{ t('access.areas') }}</h2>
      <ul v-if="own.length" class="stack tight">
        <li v-for="area in own" :key="area.id" class="row">
          <RouterLink :to="pageOfArea(area.id)">{{ area.name }}</RouterLink>
          <p class="grow small muted">{{ area.description }}</p>
        </li>
      </ul>
      <p v-else class="muted">
        {{ t('access.noneYetSmallCompany') }}
      </p>
    </section>
    <RoleTables v-if="areas.can('roles.manage', null)" :area-id="null" />
  </div>
  <NotFoundPage v-else />
</template>
