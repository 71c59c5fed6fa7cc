<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useAreas } from '../access/areas';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import PersonAvatar from './PersonAvatar.vue';
import PersonMarks from './PersonMarks.vue';

type Person = Api['Person'];

const props = defineProps<{ people: Person[]; editable?: boolean }>();
const emit = defineEmits<{ edit: [Person] }>();
const areas = useAreas();

const COLUMNS: [string, (person: Person) => string | null | undefined][] = [
  [t('people.partOf'), (person) => person.parentName],
  [t('people.manager'), (person) => person.managerName],
  [
    t('common.email'),
    (person) => person.email ?? person.contacts?.find(({ email }) => email)?.email,
  ],
  [t('common.area'), (person) => person.areaId && areas.nameOf(person.areaId)],
  [t('common.login'), (person) => person.login],
];
const columns = computed(() => COLUMNS.filter(([, of]) => props.people.some(of)));

/** Only those who manage somebody are told their standing. */
const mayEdit = (person: Person) => props.editable && person.isDisabled !== undefined;
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th>{{ t('common.name') }}</th>
        <th v-for="[title] in columns" :key="title" class="wide-only">{{ title }}</th>
        <th v-if="editable">
          <span class="hidden-label">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="person in people" :key="person.id">
        <td>
          <div class="row">
            <PersonAvatar :person="person" />
            <div class="grow">
              <div class="row marks">
                <RouterLink :to="`/people/${person.id}`">{{ person.name }}</RouterLink>
                <PersonMarks :person="person" />
              </div>
              <p v-if="person.jobTitle" class="small muted">{{ person.jobTitle }}</p>
            </div>
          </div>
        </td>
        <td v-for="[title, cell] in columns" :key="title" class="wide-only">{{ cell(person) }}</td>
        <td v-if="editable" class="tight">
          <NButton
            v-if="mayEdit(person)"
            size="tiny"
            :aria-label="t('people.editPerson', { person: person.name })"
            @click="emit('edit', person)"
          >
            {{ t('common.edit') }}
          </NButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  overflow-wrap: anywhere;
}
td:first-child {
  width: 32%;
}
td.tight {
  width: 1%;
}
.marks {
  row-gap: 0;
}
</style>
