<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { edited } from '../common/edited';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import PickField from '../fields/PickField.vue';
import SelectField from '../fields/SelectField.vue';
import { tagOptions } from '../fields/tag-options';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { useWays } from '../session/ways';
import ContactFields from './ContactFields.vue';
import { draftOf, filledIn } from './contacts';
import type { Kind } from './kinds';
import PeoplePicker from './PeoplePicker.vue';
import SignInStanding from './SignInStanding.vue';

const props = defineProps<{
  person?: Api['Person'];
  /** For a new one: its kind, and the company or department that it starts in. */
  kind?: Kind;
  unit?: Api['Person'];
}>();
const emit = defineEmits<{ saved: []; cancelled: [] }>();

const KINDS = [
  { value: 'person', label: t('people.aPerson') },
  { value: 'company', label: t('people.aCompany') },
  { value: 'department', label: t('people.aDepartment') },
] as const;

const [action, ways, session, areas] = [useAction(), useWays(), useSession(), useAreas()];
const { person: was, unit } = props;
const optionFor = (value?: string | null, label?: string | null) =>
  value ? [{ value, label: label ?? '' }] : [];
const manager = optionFor(was?.managerId, was?.managerName);
const parent = optionFor(was?.parentId ?? unit?.id, was?.parentName ?? unit?.name);

const form = reactive({
  kind: was?.kind ?? props.kind ?? 'person',
  name: was?.name ?? '',
  jobTitle: was?.jobTitle ?? '',
  email: was?.email ?? '',
  areaId: (was ?? unit ?? { areaId: areas.usual('people.manage') }).areaId ?? null,
  parentIds: parent.map(({ value }) => value),
  managerIds: manager.map(({ value }) => value),
  tags: was?.tags ?? [],
  hourlyCost: was?.hourlyCost ?? null,
  hoursPerDay: was?.hoursPerDay ?? null,
  contacts: was?.contacts?.map(draftOf) ?? [],
  login: was?.login ?? '',
  password: '',
  isAdmin: was?.isAdmin ?? false,
});
const signsIn = () => form.kind === 'person' || !!was?.login;

const bodyOf = ({ parentIds, managerIds, login, password, ...fields }: typeof form) => ({
  ...fields,
  parentId: parentIds[0] ?? null,
  managerId: managerIds[0] ?? null,
  email: fields.email || null,
  contacts: fields.contacts.map(filledIn),
  isAdmin: signsIn() && fields.isAdmin,
  login: (signsIn() && login) || null,
  password: (signsIn() && password) || null,
});
const opened = bodyOf(form);

async function findTags(typed: string) {
  const q = typed.trim();
  const { items } = await answer(api.GET('/organisation/tags', { params: { query: { q } } }));
  return tagOptions(q, items);
}

async function save() {
  const body = bodyOf(form);
  await answer(
    was
      ? api.PATCH('/people/{id}', { ...byId(was.id), body: edited(opened, body) })
      : api.POST('/people', { body }),
  );
  emit('saved');
}
</script>

<template>
  <form
    class="card stack"
    :aria-label="was ? t('common.editName', { name: was.name }) : t(`kinds.${form.kind}New`)"
    @submit.prevent="action.run(save)"
  >
    <h2>{{ was ? was.name : t(`kinds.${form.kind}New`) }}</h2>
    <div class="fields">
      <TextField v-model="form.name" :label="t('common.name')" required focused />
      <SelectField v-model="form.kind" :label="t('common.kind')" :options="KINDS" />
      <TextField
        v-if="form.kind === 'person'"
        v-model="form.jobTitle"
        :label="t('people.jobTitle')"
      />
      <TextField v-model="form.email" :label="t('common.email')" type="email" />
    </div>
    <div class="fields">
      <PeoplePicker
        v-model="form.parentIds"
        :label="t('people.partOf')"
        view="units"
        single
        show-label
        clearable
        :known="parent"
        :placeholder="t('people.noCompanyOrDepartment')"
      />
      <PeoplePicker
        v-model="form.managerIds"
        :label="t('people.manager')"
        view="people"
        single
        show-label
        clearable
        :known="manager"
        :placeholder="t('common.nobody')"
      />
      <AreaField v-model="form.areaId" permission="people.manage" />
    </div>
    <div class="fields">
      <PickField
        v-model="form.tags"
        :label="t('common.tags')"
        show-label
        :find="findTags"
        :placeholder="t('common.typeATag')"
      />
      <NumberField
        v-model="form.hourlyCost"
        :label="t('common.hourlyCost')"
        :hint="t('people.newAssignmentsCopyIt')"
      />
      <NumberField
        v-model="form.hoursPerDay"
        :label="t('people.workingHoursPerDay')"
        :hint="t('people.leaveEmptyCompanys')"
      />
    </div>
    <template v-if="signsIn()">
      <div class="fields">
        <TextField
          v-model="form.login"
          :label="t('common.login')"
          :hint="t('people.withoutOneTheyCan')"
        />
        <TextField
          v-model="form.password"
          :label="t('common.password')"
          type="password"
          autocomplete="new-password"
          :hint="was ? t('people.leaveEmptyKeepPresent') : ways.data?.passwordRules"
        />
      </div>
      <SignInStanding v-if="was?.login" :id="was.id" />
      <CheckField
        v-if="session.me?.isAdmin"
        v-model="form.isAdmin"
        :label="t('people.administratorMayDoEverything')"
      />
    </template>
    <ContactFields v-model="form.contacts" />
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('common.save')
      }}</NButton>
      <NButton @click="emit('cancelled')">{{ t('common.cancel') }}</NButton>
      <p v-if="form.kind === 'person'" class="small muted">
        {{ t('people.rolesGivenPersonsPage') }}
      </p>
    </div>
  </form>
</template>
