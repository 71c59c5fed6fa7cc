<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import EmptyState from '../../common/EmptyState.vue';
import { counted } from '../../common/format';
import PageHeader from '../../common/PageHeader.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useQuery } from '../../common/use-query';
import IssueTabs from '../../issues/IssueTabs.vue';
import FileButton from '../../files/FileButton.vue';
import { t } from '../../locales/i18n';
import { said } from '../../locales/said';
import TaskChoice from '../TaskChoice.vue';
import ColumnMapping from './ColumnMapping.vue';
import PreviewTable from './PreviewTable.vue';
import ReadingChoices from './ReadingChoices.vue';
import { useImport } from './use-import';

const [router, message, action] = [useRouter(), useMessage(), useAction()];
const [taskId, name] = [useQuery('task'), ref('')];
const { file, choices, preview, open, send } = useImport(() => taskId.value);
const read = computed(() => (preview.problem ? undefined : preview.data));

const lack = computed(() => {
  if (!read.value) return '';
  if (!read.value.count) return t('issueImport.fileHeaderButNo');
  const hasTitle = read.value.columns.some(({ field }) => field === 'title');
  return hasTitle ? '' : t('issueImport.noColumnGivesTitles');
});
const isReady = computed(() => preview.isCurrent && read.value?.faultCount === 0 && !lack.value);

function choose(given?: File) {
  if (!given) return;
  name.value = given.name;
  void action.run(() => open(given));
}

const submit = () =>
  action.run(async () => {
    const done = await send();
    message.success(counted(done?.created ?? 0, 'issueImport.importedNumberIssues'));
    await router.push({ path: '/issues', query: { task: taskId.value, status: 'any' } });
  });
</script>

<template>
  <div class="page" @dragover.prevent @drop.prevent="choose($event.dataTransfer?.files[0])">
    <PageHeader :title="t('common.issues')">
      <template #beside><IssueTabs /></template>
    </PageHeader>
    <div class="fields bottom">
      <TaskChoice :label="t('issueImport.intoTheTask')" permission="issue.add" />
      <div class="row">
        <FileButton
          single
          size="medium"
          accept=".csv,.tsv,.txt,.xlsx"
          @chosen="choose($event[0])"
          >{{ t('common.chooseAFile') }}</FileButton
        >
        <p class="grow muted">{{ name }}</p>
      </div>
    </div>
    <EmptyState
      v-if="!file || !taskId"
      :title="file ? t('issueImport.chooseTheTask') : t('common.chooseAFile')"
    >
      {{ t('issueImport.csvXlsxFileHeader') }}
    </EmptyState>
    <template v-else>
      <ReadingChoices :model-value="choices" :read="preview.data" />
      <ProblemNote :text="preview.problem?.detail ?? lack" />
      <p v-if="!read && !preview.problem" class="muted" role="status">
        {{ t('issueImport.readingTheFile') }}
      </p>
      <template v-if="read">
        <ColumnMapping :model-value="choices" :read="read" />
        <section
          v-if="read.faultCount"
          class="faults card stack tight"
          :aria-label="t('issueImport.faults')"
        >
          <h2>{{ counted(read.faultCount, 'issueImport.faultsMendHereFile') }}</h2>
          <ul tabindex="0">
            <li v-for="({ row, column, message: text }, at) in read.faults" :key="at">
              <strong>{{ t('issueImport.rowRowColumnColumn', { row, column }) }}</strong>
              {{ said(text) }}
            </li>
          </ul>
        </section>
        <PreviewTable v-if="!lack" :read="read" />
        <ul v-if="read.warnings.length && !lack" class="quote">
          <li v-for="warning in read.warnings" :key="warning">{{ said(warning) }}</li>
        </ul>
        <div class="row">
          <NButton type="primary" :disabled="!isReady" :loading="action.busy" @click="submit">{{
            counted(read.count, 'issueImport.importNumberIssues')
          }}</NButton>
        </div>
      </template>
    </template>
    <ProblemNote :text="action.error" />
  </div>
</template>

<style scoped>
.faults {
  border-color: var(--failed);
}
.faults h2 {
  color: var(--failed);
}
.faults ul {
  max-height: 200px;
  overflow-y: auto;
}
</style>
