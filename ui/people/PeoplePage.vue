<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import SearchField from '../fields/SearchField.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { useSession } from '../session/store';
import PersonForm from './PersonForm.vue';

const session = useSession();
const q = useQuery('q');
const people = usePages(
  (cursor) => answer(api.GET('/people', { params: { query: { cursor, q: q.value } } })),
  q,
);
const editing = ref<{ person?: Api['Person'] }>();

const rolesOf = (person: Api['Person']) => [
  ...(person.isAdmin ? ['Administrator'] : []),
  ...(person.roles ?? []),
];

function edit(person?: Api['Person']) {
  editing.value = { person };
  document.querySelector('h1')?.scrollIntoView({ block: 'end' });
}

async function saved() {
  editing.value = undefined;
  await Promise.all([people.reload(), session.restore()]);
}
</script>

<template>
  <div class="page">
    <PageHeader title="People">
      <SearchField v-model="q" label="Find by name" />
      <NButton v-if="session.can('people.manage')" type="primary" @click="edit()"
        >Add a person</NButton
      >
    </PageHeader>
    <PersonForm
      v-if="editing"
      :key="editing.person?.id"
      :person="editing.person"
      @saved="saved"
      @cancelled="editing = undefined"
    />
    <PagedList :pages="people">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Name</th>
              <th>Login</th>
              <th class="wide-only">Email</th>
              <th class="wide-only">Manager</th>
              <th class="wide-only">Global roles</th>
              <th><span class="hidden-label">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="person in items" :key="person.id">
              <td>
                {{ person.name }} <span v-if="person.kind === 'company'" class="tag">Company</span>
                <span v-if="person.isSample" class="tag">Sample</span>
              </td>
              <td>{{ person.login }}</td>
              <td class="wide-only">{{ person.email }}</td>
              <td class="wide-only">{{ person.managerName }}</td>
              <td class="wide-only">{{ rolesOf(person).join(', ') }}</td>
              <td>
                <NButton
                  v-if="session.can('people.manage')"
                  size="tiny"
                  :aria-label="`Edit ${person.name}`"
                  @click="edit(person)"
                >
                  Edit
                </NButton>
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty
        ><EmptyState title="Nobody by that name">Try another spelling.</EmptyState></template
      >
    </PagedList>
  </div>
</template>
