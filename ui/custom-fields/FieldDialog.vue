<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { type CustomField, type Holder, KINDS } from '../../engine/custom-fields/kinds';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { formatNumber } from '../common/format';
import { newId } from '../common/new-id';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import RowButtons from './RowButtons.vue';

type Choice = { key: string; id?: string; name: string; isAdded?: boolean };

const props = defineProps<{ holder: Holder; field?: CustomField; changed(): Promise<void> }>();
defineEmits<{ closed: [] }>();
const [name, kind] = [ref(props.field?.name ?? ''), ref(props.field?.kind ?? 'text')];
const choices = ref<Choice[]>(
  props.field?.choices.map((each) => ({ ...each, key: each.id })) ?? [{ key: newId(), name: '' }],
);
const kinds = () => KINDS.map((value) => ({ value, label: t(`customFields.${value}`) }));

const usage = useLoad(async () => {
  const id = props.field?.choices.length ? props.field.id : undefined;
  return id ? (await answer(api.GET('/custom-fields/{id}/usage', byId(id)))).choices : [];
});
const lost = computed(
  () =>
    usage.data?.filter(({ id, values }) => values && !choices.value.some((c) => c.id === id)) ?? [],
);

const move = (from: number, to: number) =>
  choices.value.splice(to, 0, ...choices.value.splice(from, 1));

async function save() {
  const { holder, field } = props;
  const given = choices.value
    .filter(({ id, name }) => id ?? name.trim())
    .map(({ id, name }) => ({ id, name }));
  const body = { name: name.value, choices: kind.value === 'choice' ? given : [] };
  if (field) await answer(api.PATCH('/custom-fields/{id}', { ...byId(field.id), body }));
  else await answer(api.POST('/custom-fields', { body: { ...body, holder, kind: kind.value } }));
  await props.changed();
}
</script>

<template>
  <DialogForm
    :title="field ? field.name : t('customFields.add')"
    :confirm="t(lost.length ? 'customFields.saveAndLose' : 'common.save')"
    :destructive="lost.length > 0"
    :disabled="!usage.data"
    :send="save"
    @closed="$emit('closed')"
  >
    <div class="fields">
      <TextField
        v-model="name"
        :label="t('customFields.name')"
        :maxlength="LIMITS.nameCharacters"
        required
      />
      <SelectField
        v-if="!field"
        v-model="kind"
        :label="t('customFields.kind')"
        :options="kinds()"
      />
    </div>
    <div
      v-if="kind === 'choice'"
      class="stack tight"
      role="group"
      :aria-label="t('customFields.choices')"
    >
      <p class="small muted">{{ t(field ? 'customFields.renaming' : 'customFields.choices') }}</p>
      <div v-for="(choice, at) in choices" :key="choice.key" class="row">
        <TextField
          v-model="choice.name"
          class="grow"
          :label="t('customFields.choiceNumber', { number: at + 1 })"
          :maxlength="LIMITS.nameCharacters"
          :required="!!choice.id"
          :focused="choice.isAdded"
          hide-label
        />
        <RowButtons
          :name="choice.name || t('customFields.choiceNumber', { number: at + 1 })"
          :at="at"
          :count="choices.length"
          @move="move(at, $event)"
          @remove="choices.splice(at, 1)"
        />
      </div>
      <div v-if="choices.length < LIMITS.choicesPerField">
        <NButton size="small" @click="choices.push({ key: newId(), name: '', isAdded: true })">
          {{ t('customFields.addChoice') }}
        </NButton>
      </div>
    </div>
    <ProblemNote
      v-for="{ id, name: choice, values } in lost"
      :key="id"
      :text="t('customFields.choiceLost', { name: choice, number: formatNumber(values) }, values)"
    />
    <ProblemNote :text="usage.error" />
  </DialogForm>
</template>
