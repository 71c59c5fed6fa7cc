<script setup lang="ts">
import type { Element } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import { NButton } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import { counted } from '../common/format';
import { t } from '../locales/i18n';
import FormDialog from './FormDialog.vue';
import { countFields, formTextOf, parseForm, type Schema, writeForm } from './stored-form';

const props = defineProps<{ modeler: Modeler; element: Element; revision: number }>();

/** The element whose form is open, which stays that one whatever is selected meanwhile. */
const editing = shallowRef<Element>();
const text = computed(() => (props.revision >= 0 ? formTextOf(props.element) : ''));
const summary = computed(() => {
  const schema = parseForm(text.value);
  if (schema) return counted(countFields(schema.components), 'forms.numberFields');
  return text.value ? t('forms.itCantBeRead') : t('common.noneLabel');
});

function titleOf({ businessObject: { name }, type }: Element): string {
  if (name) return t('forms.formOfName', { name });
  return type === 'bpmn:StartEvent' ? t('forms.formOfTheStart') : t('forms.formOfThisStep');
}

function save(schema: Schema) {
  if (editing.value)
    writeForm(props.modeler, editing.value, schema.components.length ? schema : undefined);
  editing.value = undefined;
}
</script>

<template>
  <div class="stack tight" role="group" :aria-label="t('common.form')">
    <span class="small muted">{{ t('forms.formSummary', { summary }) }}</span>
    <div class="row">
      <NButton size="small" @click="editing = element">
        {{ text ? t('forms.editTheForm') : t('forms.addAForm') }}
      </NButton>
      <NButton v-if="text" size="small" quaternary @click="writeForm(modeler, element)">
        {{ t('forms.removeTheForm') }}
      </NButton>
    </div>
    <FormDialog
      v-if="editing"
      :title="titleOf(editing)"
      :schema="parseForm(formTextOf(editing))"
      @saved="save"
      @closed="editing = undefined"
    />
  </div>
</template>
