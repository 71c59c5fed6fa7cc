<script setup lang="ts">
/** Picks people and companies. Where it takes several, it also takes a whole workgroup. */
import { answer, api, byId } from '../api/client';
import PickField from '../fields/PickField.vue';
import { t } from '../locales/i18n';
import { asOption } from './kinds';

const props = defineProps<{
  label: string;
  single?: boolean;
  /** Narrows it to one of the list's views. */
  view?: 'people' | 'units';
  /** Gives a few words to show beside those who are on offer, by id. */
  annotate?(ids: string[]): Promise<Map<string, string>>;
}>();
const ids = defineModel<string[]>({ required: true });

async function findPeople(q: string) {
  const query = { q, view: props.view, disabled: 'false', limit: 30 };
  const { items } = await answer(api.GET('/people', { params: { query } }));
  const notes = await props.annotate?.(items.map(({ id }) => id));
  return items.map((person) => ({ ...asOption(person), note: notes?.get(person.id) }));
}

async function findWorkgroups(q: string) {
  const { items } = await answer(api.GET('/workgroups', { params: { query: { q } } }));
  return items.map(({ id, name, kind, code }) => ({
    value: `workgroup ${id}`,
    label:
      kind === 'task'
        ? t('people.everybodyOnCodeName', { code, name })
        : t('people.everybodyInName', { name }),
    async members() {
      const path = kind === 'task' ? '/tasks/{id}/workgroup' : '/people/{id}/workgroup';
      const { items: members } = await answer(api.GET(path, byId(id)));
      if (!members.length) throw new Error(t('people.nobodyWhoCanPicked', { name }));
      return members.map(asOption);
    },
  }));
}

const find = async (q: string) =>
  (await Promise.all([findPeople(q), props.single ? [] : findWorkgroups(q)])).flat();
</script>

<template>
  <PickField
    v-model="ids"
    :label="label"
    :find="find"
    :single="single"
    :placeholder="single ? t('people.pickAPerson') : t('people.pickPeopleWorkgroup')"
  />
</template>
