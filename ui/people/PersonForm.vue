<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import ProblemNote from '../common/ProblemNote.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { useWays } from '../session/ways';
import PeoplePicker from './PeoplePicker.vue';
import SignInStanding from './SignInStanding.vue';

const { person } = defineProps<{ person?: Api['Person'] }>();
const emit = defineEmits<{ saved: []; cancelled: [] }>();

const PURPOSES = new Map([
  ['Operational', 'starts projects'],
  ['Process designer', 'draws and publishes processes'],
  ['Supervisor', 'reads all projects'],
  ['Area manager', 'starts and manages all projects'],
]);

const KINDS = [
  { value: 'person', label: 'A person' },
  { value: 'company', label: 'A company' },
] as const;

const action = useAction();
const ways = useWays();
const roles = useLoad(() => answer(api.GET('/roles')));
const globalRoles = computed(
  () => roles.data?.items.filter((role) => role.scope === 'global') ?? [],
);
const form = reactive({
  kind: person?.kind ?? 'person',
  hourlyCost: person?.hourlyCost ?? null,
  name: person?.name ?? '',
  email: person?.email ?? '',
  login: person?.login ?? '',
  password: '',
  roles: person?.roles ?? [],
  isAdmin: person?.isAdmin ?? false,
});

const known = person?.managerId
  ? [{ value: person.managerId, label: person.managerName ?? '' }]
  : [];
const managerIds = ref(known.map(({ value }) => value));

async function save() {
  const body = {
    ...form,
    managerId: managerIds.value[0] ?? null,
    email: form.email || null,
    login: form.login || null,
    password: form.password || null,
  };
  await answer(
    person
      ? api.PATCH('/people/{id}', { ...byId(person.id), body })
      : api.POST('/people', { body }),
  );
  emit('saved');
}
</script>

<template>
  <form
    class="card stack"
    :aria-label="person ? `Edit ${person.name}` : 'New person'"
    @submit.prevent="action.run(save)"
  >
    <h2>{{ person ? person.name : 'New person' }}</h2>
    <div class="fields">
      <TextField v-model="form.name" label="Name" required />
      <TextField v-model="form.email" label="Email" type="email" />
      <SelectField v-model="form.kind" label="Kind" :options="KINDS" />
      <NumberField v-model="form.hourlyCost" label="Hourly cost" hint="New assignments copy it." />
    </div>
    <div v-if="form.kind === 'person' || person?.login" class="fields">
      <TextField
        v-model="form.login"
        label="Login"
        hint="Without one, they can be assigned but not sign in."
      />
      <TextField
        v-model="form.password"
        label="Password"
        type="password"
        autocomplete="new-password"
        :hint="person ? 'Leave it empty to keep the present one.' : ways.data?.passwordRules"
      />
    </div>
    <SignInStanding v-if="person?.login" :id="person.id" />
    <PeoplePicker
      v-if="form.kind === 'person'"
      v-model="managerIds"
      label="Manager"
      single
      show-label
      clearable
      :known="known"
      placeholder="Nobody"
    />
    <div v-if="form.kind === 'person'" class="stack tight" role="group" aria-label="Global roles">
      <p class="small muted">
        Global roles. Without any, a person sees only what they are assigned to.
      </p>
      <CheckField
        v-for="{ name } in globalRoles"
        :key="name"
        v-model="form.roles"
        :value="name"
        :label="PURPOSES.has(name) ? `${name}: ${PURPOSES.get(name)}` : name"
      />
      <CheckField v-model="form.isAdmin" label="Administrator: may do everything" />
    </div>
    <ProblemNote :text="action.error || roles.error" />
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">Save</NButton>
      <NButton @click="emit('cancelled')">Cancel</NButton>
    </div>
  </form>
</template>
