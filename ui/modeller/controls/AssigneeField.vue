<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../../api/client';
import { useLoad } from '../../common/use-load';
import { loginsIn, STARTERS } from '../../diagram/bpmn-reading';
import PickField from '../../fields/PickField.vue';
import { t } from '../../locales/i18n';

defineProps<{ label: string }>();
const text = defineModel<string>({ required: true });
const logins = computed({
  get: () => loginsIn(text.value),
  set: (picked) => (text.value = picked.join(', ')),
});

const people = async (query: { q?: string; logins?: string; limit: number }) =>
  (await answer(api.GET('/default-assignees', { params: { query } }))).items;

async function find(q: string) {
  const starters = STARTERS.value.filter(({ label }) =>
    label.toLowerCase().includes(q.toLowerCase()),
  );
  const found = await people({ q, limit: 30 });
  return [...starters, ...found.map(({ login, name }) => ({ value: login, label: name }))];
}

const known = useLoad(async () => {
  const asked = logins.value;
  const found = asked.length ? await people({ logins: asked.join(), limit: 1000 }) : [];
  return asked.map((value) => {
    const person = found.find(({ login }) => login.toLowerCase() === value.toLowerCase());
    return (
      STARTERS.value.find((each) => each.value === value) ?? { value, label: person?.name ?? value }
    );
  });
});
</script>

<template>
  <!-- The picker keeps the labels that it first gave its values. -->
  <PickField
    :key="known.data?.length ?? 0"
    v-model="logins"
    show-label
    :label="label"
    :find="find"
    :known="known.data"
    :placeholder="t('properties.pickedProjectsStart')"
  />
</template>
