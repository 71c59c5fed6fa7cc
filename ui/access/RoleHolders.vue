<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useAreas } from './areas';
import { useHolding } from './holding';

const { role } = defineProps<{ role: Api['Role'] }>();
const emit = defineEmits<{ changed: [] }>();
const areas = useAreas();
const holders = usePages((cursor) =>
  answer(api.GET('/roles/{id}/holders', { params: { path: { id: role.id }, query: { cursor } } })),
);
const { action, give, take } = useHolding(() => holders.reload().then(() => emit('changed')));
const picked = ref<string[]>([]);
const mayGive = computed(() => role.permissions.every((each) => areas.can(each, role.areaId)));

async function giveToPicked() {
  await give(role.id, picked.value);
  if (!action.error) picked.value = [];
}
</script>

<template>
  <section class="card stack" :aria-label="t('access.heldBy')">
    <h2>{{ t('access.heldBy') }}</h2>
    <PagedList :pages="holders">
      <template #default="{ items }">
        <ul class="stack tight">
          <li v-for="person in items" :key="person.id" class="row">
            <p class="grow">
              <RouterLink :to="`/people/${person.id}`">{{ person.name }}</RouterLink>
            </p>
            <NButton
              v-if="mayGive"
              size="tiny"
              quaternary
              :aria-label="t('access.takeAwayFrom', { person: person.name })"
              @click="take(role.id, [person.id])"
              >{{ t('access.takeAway') }}</NButton
            >
          </li>
        </ul>
      </template>
      <template #empty
        ><p class="muted">{{ t('access.nobodyYet') }}</p></template
      >
    </PagedList>
    <form v-if="mayGive" class="row" @submit.prevent="giveToPicked">
      <div class="grow"><PeoplePicker v-model="picked" :label="t('access.giveItTo')" /></div>
      <NButton attr-type="submit" :disabled="!picked.length" :loading="action.busy">{{
        t('access.giveTheRole')
      }}</NButton>
    </form>
    <ProblemNote :text="action.error" />
  </section>
</template>
