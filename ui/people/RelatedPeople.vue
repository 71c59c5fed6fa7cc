<script setup lang="ts">
/** A unit's members, or those who report to a person. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import type { Kind } from './kinds';
import PeopleTable from './PeopleTable.vue';
import PersonForm from './PersonForm.vue';

const { person } = defineProps<{ person: Api['PersonDetail'] }>();
const isUnit = person.kind !== 'person';
const title = isUnit ? t('common.members') : t('people.manages');
const adding = ref<Kind>();

const related = usePages((cursor) => {
  const relation = isUnit ? { parentId: person.id } : { managerId: person.id };
  const query = { ...relation, view: 'all', details: 'true', cursor } as const;
  return answer(api.GET('/people', { params: { query } }));
});

async function saved() {
  adding.value = undefined;
  await related.reload();
}
</script>

<template>
  <section
    v-if="isUnit || related.error || related.data?.items.length"
    class="stack"
    :aria-label="title"
  >
    <div class="row">
      <h2>{{ title }}</h2>
      <template v-if="isUnit && person.can.manage">
        <NButton size="tiny" @click="adding = 'person'">{{ t('people.addAPerson') }}</NButton>
        <NButton size="tiny" @click="adding = 'department'">{{
          t('people.addADepartment')
        }}</NButton>
      </template>
    </div>
    <PersonForm
      v-if="adding"
      :key="adding"
      :kind="adding"
      :unit="person"
      @saved="saved"
      @cancelled="adding = undefined"
    />
    <PagedList :pages="related">
      <template #default="{ items }"><PeopleTable :people="items" /></template>
      <template #empty
        ><p class="muted">{{ t('people.nobodyPartYet') }}</p></template
      >
    </PagedList>
  </section>
</template>
