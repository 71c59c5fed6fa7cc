<script setup lang="ts">
import { ref } from 'vue';
import { api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import SelectField from '../../fields/SelectField.vue';
import { t } from '../../locales/i18n';
import { useIssues } from '../store';
import { type Issue, nameOf, theseIssues } from '../words';

const { issues } = defineProps<{ issues: Issue[] }>();
const store = useIssues();
const options = issues
  .toSorted((a, b) => a.number - b.number)
  .map((issue) => ({ value: issue.id, label: nameOf(issue) }));
const keptId = ref(options[0]?.value ?? '');

function merge() {
  const ids = issues.map(({ id }) => id).filter((id) => id !== keptId.value);
  return store.send(api.POST('/issues/{id}/merge', { ...byId(keptId.value), body: { ids } }));
}
</script>

<template>
  <DialogForm
    :title="t('issues.mergeIssues', { issues: theseIssues(issues) })"
    :confirm="t('issues.merge')"
    :send="merge"
  >
    <SelectField v-model="keptId" :label="t('common.keep')" :options="options" />
    <p class="muted">
      {{ t('issues.theOthersAreClosed') }}
    </p>
  </DialogForm>
</template>
