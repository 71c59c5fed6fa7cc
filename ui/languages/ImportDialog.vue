<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { ENCODINGS } from '../../engine/tables/choices';
import { answer, api, fileBody } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted, formatNumber } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { usePreview } from '../common/use-preview';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { said, shipped } from '../locales/said';

const SHOWN = 8;

const { file, language } = defineProps<{ file: File; language: Api['Language'] }>();
const emit = defineEmits<{ imported: [] }>();
const message = useMessage();

const encoding = ref('');
const encodings = [
  { value: '', label: t('issueImport.asFound') },
  ...Object.entries(ENCODINGS).map(([value, name]) => ({ value, label: shipped(name) })),
];
const request = () => ({
  params: { path: { code: language.code }, query: { encoding: encoding.value || undefined } },
  ...fileBody(file),
});
const preview = usePreview(request, (asked) =>
  answer(api.POST('/languages/{code}/import/preview', asked)),
);
const read = computed(() => (preview.isCurrent && !preview.problem ? preview.data : undefined));

function summaryOf({ changes, unchanged }: Api['LabelImport']) {
  const reset = changes.filter(({ isReset }) => isReset).length;
  return t('languages.summary', {
    changed: formatNumber(changes.length - reset),
    reset: formatNumber(reset),
    unchanged: formatNumber(unchanged),
  });
}

const faultsOf = ({ faults }: Api['LabelImport']) =>
  faults.map(({ row, message }) => t('languages.fault', { row, message: said(message) }));

async function send() {
  const { changes } = await answer(api.POST('/languages/{code}/import', request()));
  message.success(counted(changes.length, 'languages.imported'));
  emit('imported');
}
</script>

<template>
  <DialogForm
    :title="t('languages.importTitle', { file: file.name, language: language.name })"
    :confirm="counted(read?.changes.length ?? 0, 'languages.importIt')"
    :disabled="!read?.changes.length || read.faults.length > 0"
    :send="send"
  >
    <SelectField v-model="encoding" :label="t('issueImport.encoding')" :options="encodings" />
    <p v-if="!preview.isCurrent" class="muted" role="status">{{ t('languages.reading') }}</p>
    <ProblemNote v-else :text="preview.problem?.detail ?? ''" />
    <template v-if="read?.faults.length">
      <ProblemNote :text="t('languages.faults')" />
      <ShortList :lines="faultsOf(read)" />
    </template>
    <template v-else-if="read">
      <p role="status">{{ summaryOf(read) }}</p>
      <table v-if="read.changes.length" class="table small">
        <thead>
          <tr>
            <th>{{ t('languages.before') }}</th>
            <th>{{ t('languages.after') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ key, before, after } in read.changes.slice(0, SHOWN)" :key="key">
            <td class="typed" :class="{ muted: !before }">{{ before || key }}</td>
            <td class="typed">{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="read.changes.length > SHOWN" class="small muted">
        {{ t('common.andMore', { number: formatNumber(read.changes.length - SHOWN) }) }}
      </p>
    </template>
    <ShortList :lines="read?.warnings.map(said) ?? []" />
  </DialogForm>
</template>
