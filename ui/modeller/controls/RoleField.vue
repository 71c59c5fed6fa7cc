<script setup lang="ts">
import { answer, api } from '../../api/client';
import { useLoad } from '../../common/use-load';
import NameField from './NameField.vue';

defineProps<{ label: string; hint: string }>();
const role = defineModel<string>({ required: true });
const roles = useLoad(async () =>
  (await answer(api.GET('/roles'))).items.flatMap(({ scope, name }) =>
    scope === 'local' ? name : [],
  ),
);
</script>

<template>
  <NameField v-model="role" :label="label" :hint="hint" :suggestions="roles.data ?? []" />
</template>
