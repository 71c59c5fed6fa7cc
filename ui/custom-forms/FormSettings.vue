<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, reactive, ref, shallowRef } from 'vue';
import { FACTS, type Subject } from '../../engine/custom-forms/fact-names';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLeaveGuard } from '../common/use-leave-guard';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import FormDialog from '../forms/FormDialog.vue';
import { countFields, type Schema } from '../forms/stored-form';
import { t } from '../locales/i18n';

const props = defineProps<{ form?: Api['CustomForm'] }>();
const emit = defineEmits<{ closed: [] }>();
const [action, message, isDesigning] = [useAction(), useMessage(), ref(false)];

const { name = '', condition = '', isOn = true, isRestricted = false } = props.form ?? {};
const settings = reactive({ name, condition, isOn, isRestricted });
const subject = ref<Subject>(props.form?.subject ?? 'task');
const schema = shallowRef(props.form?.form as Schema | undefined);
const count = computed(() => countFields(schema.value?.components));
const subjects = () =>
  (['task', 'resource'] as const).map((value) => ({ value, label: t(`customForms.${value}`) }));

const asText = () => JSON.stringify([settings, schema.value]);
const atFirst = asText();
const mayDiscard = useLeaveGuard(() => asText() !== atFirst, t('customForms.unsavedForm'));

async function save() {
  const components = (schema.value?.components ?? []).map((each) => ({ ...each }));
  const body = { ...settings, form: { components } };
  const { id, revision } = props.form ?? {};
  const { warnings } = await answer(
    id
      ? api.PATCH('/custom-forms/{id}', { ...byId(id), body: { ...body, revision } })
      : api.POST('/custom-forms', { body: { ...body, subject: subject.value } }),
  );
  for (const warning of warnings) message.warning(warning, { duration: 10_000, closable: true });
  emit('closed');
}

function designed(made: Schema) {
  schema.value = made;
  isDesigning.value = false;
}

const cancel = async () => (await mayDiscard()) && emit('closed');
</script>

<template>
  <form class="card stack" @submit.prevent="action.run(save)">
    <div class="fields">
      <TextField
        v-model="settings.name"
        :label="t('dashboards.name')"
        :maxlength="LIMITS.nameCharacters"
        required
        focused
      />
      <SelectField
        v-if="!form"
        v-model="subject"
        :label="t('customForms.subject')"
        :options="subjects()"
      />
    </div>
    <TextField
      v-model="settings.condition"
      type="textarea"
      :label="t('customForms.condition')"
      :placeholder="subject === 'task' ? 'isProject and days > 20' : 'kind = &quot;company&quot;'"
      :hint="t('customForms.conditionHint', { facts: FACTS[subject].join(', ') })"
      :maxlength="LIMITS.conditionCharacters"
    />
    <div class="row">
      <NButton @click="isDesigning = true">{{ t('customForms.design') }}</NButton>
      <span class="muted">{{ t('customForms.fields', { count }, count) }}</span>
    </div>
    <div>
      <CheckField v-model="settings.isOn" :label="t('customForms.isOn')" />
      <CheckField v-model="settings.isRestricted" :label="t(`customForms.${subject}Restricted`)" />
    </div>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">
        {{ t('common.save') }}
      </NButton>
      <NButton @click="cancel">{{ t('common.cancel') }}</NButton>
    </div>
    <FormDialog
      v-if="isDesigning"
      :title="settings.name || t('customForms.design')"
      :schema="schema"
      @saved="designed"
      @closed="isDesigning = false"
    />
  </form>
</template>
