<script setup lang="ts">
import { NButton } from 'naive-ui';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import type { Field, Option, Property } from '../properties/property';
import AssigneeField from './AssigneeField.vue';
import DefinitionField from './DefinitionField.vue';
import FeelField from './FeelField.vue';
import NameField from './NameField.vue';
import OrExpression from './OrExpression.vue';
import PairsField from './PairsField.vue';
import RoleField from './RoleField.vue';
import TimeField from './TimeField.vue';

const { property: p } = defineProps<{ property: Property; siblings: Option[] }>();

const bound = ({ label, value, write }: Field) => ({
  label,
  modelValue: value,
  'onUpdate:modelValue': write,
});
</script>

<template>
  <NameField
    v-if="p.control === 'text'"
    v-bind="bound(p)"
    :hint="p.hint"
    :suggestions="p.suggestions"
  />
  <TextField v-else-if="p.control === 'lines'" v-bind="bound(p)" type="textarea" />
  <SelectField v-else-if="p.control === 'choice'" v-bind="bound(p)" :options="p.options" />
  <FeelField v-else-if="p.control === 'feel'" v-bind="bound(p)" :hint="p.hint" />
  <DefinitionField v-else-if="p.control === 'definition'" v-bind="bound(p)" :siblings="siblings" />
  <RoleField v-else-if="p.control === 'lane'" v-bind="bound(p)" :hint="t('properties.stepsLane')" />
  <OrExpression
    v-else-if="p.control === 'role'"
    v-slot="given"
    :field="p"
    :feel-hint="t('properties.givesRolesNameWhen')"
  >
    <RoleField v-bind="bound({ ...p, ...given })" :hint="t('properties.pickOrTypeOne')" />
  </OrExpression>
  <OrExpression
    v-else-if="p.control === 'assignees'"
    v-slot="given"
    :field="p"
    :feel-hint="t('properties.givesLoginsMailAddresses')"
  >
    <AssigneeField v-bind="bound({ ...p, ...given })" />
  </OrExpression>
  <TimeField
    v-else-if="p.control === 'timer' || p.control === 'deadline'"
    :field="p"
    :is-deadline="p.control === 'deadline'"
    :may-repeat="p.mayRepeat"
  />
  <PairsField v-else-if="p.control === 'pairs'" :field="p" />
  <div v-else-if="p.control === 'foreign'" class="row top">
    <p class="foreign grow small">
      <span class="muted">{{ p.label }}</span> {{ p.value }}
    </p>
    <NButton
      size="tiny"
      :aria-label="t('properties.removeLabel', { label: p.label })"
      @click="p.write('')"
      >{{ t('common.remove') }}</NButton
    >
  </div>
</template>

<style scoped>
.foreign {
  max-height: 6em;
  overflow: hidden;
}
</style>
