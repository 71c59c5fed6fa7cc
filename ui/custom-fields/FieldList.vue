<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { CustomField, Holder } from '../../engine/custom-fields/kinds';
import { answer, api, byId } from '../api/client';
import { formatNumber } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import FieldDialog from './FieldDialog.vue';
import RowButtons from './RowButtons.vue';

const props = defineProps<{ holder: Holder; fields: CustomField[]; changed(): Promise<void> }>();
const [action, confirm] = [useAction(), useConfirm()];
const editing = ref<{ field?: CustomField }>();

async function move({ id }: CustomField, position: number) {
  await answer(api.PATCH('/custom-fields/{id}', { ...byId(id), body: { position } }));
  await props.changed();
}

async function remove({ id, name }: CustomField) {
  const { values, filters } = await answer(api.GET('/custom-fields/{id}/usage', byId(id)));
  const losses = [
    values ? t('customFields.valuesLost', { number: formatNumber(values) }, values) : [],
    filters ? t('customFields.filtersWidened', { number: formatNumber(filters) }, filters) : [],
  ].flat();
  const isSure = await confirm({
    title: t('customFields.removeTitle', { name }),
    text: t(losses.length ? 'customFields.forGood' : 'customFields.unused'),
    items: losses,
    confirm: t('common.remove'),
    destructive: true,
  });
  if (isSure) await answer(api.DELETE('/custom-fields/{id}', byId(id))).then(props.changed);
}
</script>

<template>
  <section class="card stack" :aria-label="t(`customFields.${holder}`)">
    <h2>{{ t(`customFields.${holder}`) }}</h2>
    <ol v-if="fields.length" class="stack tight">
      <li v-for="(field, at) in fields" :key="field.id" class="row">
        <p class="grow">
          {{ field.name }}
          <span class="small muted">
            {{ t(`customFields.${field.kind}`) }}{{ field.choices.length ? ':' : '' }}
            {{ field.choices.map(({ name }) => name).join(', ') }}
          </span>
        </p>
        <RowButtons
          :name="field.name"
          :at="at"
          :count="fields.length"
          @move="(to) => action.run(() => move(field, to))"
          @remove="action.run(() => remove(field))"
        >
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('customFields.editOne', { name: field.name })"
            @click="editing = { field }"
          >
            {{ t('common.edit') }}
          </NButton>
        </RowButtons>
      </li>
    </ol>
    <p v-else class="muted">{{ t('customFields.none') }}</p>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="editing = {}">{{ t('customFields.add') }}</NButton>
    </div>
    <FieldDialog
      v-if="editing"
      :holder="holder"
      :field="editing.field"
      :changed="changed"
      @closed="editing = undefined"
    />
  </section>
</template>
