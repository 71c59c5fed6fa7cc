<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, ref } from 'vue';
import { useRouter } from 'vue-router';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import CheckField from '../fields/CheckField.vue';
import PickField from '../fields/PickField.vue';
import { t } from '../locales/i18n';
import { asOption } from '../people/kinds';

const { account, access } = defineProps<{
  account: Api['BasecampAccount'];
  access: { account: string; token: string; contact: string };
}>();
const router = useRouter();
const action = useAction();
const areaId = ref(useAreas().usual('project.create'));
const chosen = ref(
  account.projects.filter((p) => !p.isArchived && !p.wasImported).map((p) => p.id),
);
const people = reactive(
  account.people.map((person) => ({ ...person, ids: person.match ? [person.match.id] : [] })),
);

const labelOf = ({ name, isArchived, wasImported }: (typeof account.projects)[number]) =>
  isArchived
    ? wasImported
      ? t('exchange.archivedImportedBefore', { name })
      : t('exchange.nameArchived', { name })
    : wasImported
      ? t('exchange.nameImportedBefore', { name })
      : name;

async function find(q: string) {
  const query = { q, view: 'people', disabled: 'false', limit: 30 } as const;
  return (await answer(api.GET('/people', { params: { query } }))).items.map(asOption);
}

async function start() {
  const body = {
    ...access,
    areaId: areaId.value,
    projects: account.projects
      .filter(({ id }) => chosen.value.includes(id))
      .map(({ id, name }) => ({ id, name })),
    people: Object.fromEntries(people.flatMap(({ id, ids }) => ids.map((ours) => [id, ours]))),
  };
  const { id } = await answer(api.POST('/basecamp/imports', { body }));
  await router.push(`/import/basecamp/${id}`);
}
</script>

<template>
  <form class="stack" @submit.prevent="action.run(start)">
    <h2>{{ t('common.projects') }}</h2>
    <div>
      <CheckField
        v-for="project in account.projects"
        :key="project.id"
        v-model="chosen"
        :value="project.id"
        :label="labelOf(project)"
      />
      <p v-if="!account.projects.length" class="muted">
        {{ t('exchange.tokenSeesNoProject') }}
      </p>
    </div>
    <AreaField v-model="areaId" permission="project.create" />
    <h2>{{ t('common.people') }}</h2>
    <p class="muted">
      {{ t('exchange.whoeverLeaveEmptyLoses') }}
    </p>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('exchange.inBasecamp') }}</th>
          <th>{{ t('exchange.here') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="person in people" :key="person.id">
          <td>
            {{ person.name }}
            <div class="small muted">{{ person.email }}</div>
          </td>
          <td>
            <PickField
              v-model="person.ids"
              single
              clearable
              :placeholder="t('common.nobody')"
              :label="t('exchange.whoIsHere', { person: person.name })"
              :find="find"
              :known="person.match ? [{ value: person.match.id, label: person.match.name }] : []"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <div>
      <NButton type="primary" attr-type="submit" :loading="action.busy" :disabled="!chosen.length">
        {{ counted(chosen.length, 'exchange.importNumberProjects') }}
      </NButton>
    </div>
    <ProblemNote :text="action.error" />
  </form>
</template>

<style scoped>
table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}
</style>
