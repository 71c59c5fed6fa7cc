<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import EmptyState from '../../common/EmptyState.vue';
import { counted } from '../../common/format';
import PageHeader from '../../common/PageHeader.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useQuery } from '../../common/use-query';
import IssueTabs from '../../issues/IssueTabs.vue';
import TaskChoice from '../TaskChoice.vue';
import ColumnMapping from './ColumnMapping.vue';
import PreviewTable from './PreviewTable.vue';
import ReadingChoices from './ReadingChoices.vue';
import { useImport } from './use-import';

const [router, message, action] = [useRouter(), useMessage(), useAction()];
const [taskId, input, name] = [useQuery('task'), useTemplateRef('input'), ref('')];
const { file, choices, preview, open, send } = useImport(() => taskId.value);
const read = computed(() => (preview.problem ? undefined : preview.data));

const lack = computed(() => {
  if (!read.value) return '';
  if (!read.value.count) return 'The file has a header, but no issues.';
  const hasTitle = read.value.columns.some(({ field }) => field === 'title');
  return hasTitle ? '' : 'No column gives the titles. Choose one.';
});
const isReady = computed(() => preview.isCurrent && read.value?.faultCount === 0 && !lack.value);

function choose(given?: File) {
  if (!given) return;
  name.value = given.name;
  void action.run(() => open(given));
  // Or the same file, once mended, couldn't be chosen again.
  if (input.value) input.value.value = '';
}

const submit = () =>
  action.run(async () => {
    const done = await send();
    message.success(`Imported ${counted(done?.created ?? 0, 'issue')}.`);
    await router.push({ path: '/issues', query: { task: taskId.value, status: 'any' } });
  });
</script>

<template>
  <div class="page" @dragover.prevent @drop.prevent="choose($event.dataTransfer?.files[0])">
    <PageHeader title="Issues">
      <template #beside><IssueTabs /></template>
    </PageHeader>
    <div class="fields bottom">
      <TaskChoice label="Into the task" permission="issue.add" />
      <div class="row">
        <NButton @click="input?.click()">Choose a file</NButton>
        <p class="grow muted">{{ name }}</p>
        <input
          ref="input"
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          hidden
          @change="choose(input?.files?.[0])"
        />
      </div>
    </div>
    <EmptyState v-if="!file || !taskId" :title="file ? 'Choose the task' : 'Choose a file'">
      A CSV or xlsx file with a header and a row for each issue, such as Bugzilla, Jira and Redmine
      export. You see how it is read before anything is imported.
    </EmptyState>
    <template v-else>
      <ReadingChoices :model-value="choices" :read="preview.data" />
      <ProblemNote :text="preview.problem?.detail ?? lack" />
      <p v-if="!read && !preview.problem" class="muted" role="status">Reading the file…</p>
      <template v-if="read">
        <ColumnMapping :model-value="choices" :read="read" />
        <section v-if="read.faultCount" class="faults card stack tight" aria-label="Faults">
          <h2>{{ counted(read.faultCount, 'fault') }} to mend, here or in the file</h2>
          <ul tabindex="0">
            <li v-for="({ row, column, message: text }, at) in read.faults" :key="at">
              <strong>Row {{ row }}, column “{{ column }}”:</strong> {{ text }}
            </li>
          </ul>
        </section>
        <PreviewTable v-if="!lack" :read="read" />
        <ul v-if="read.warnings.length && !lack" class="quote">
          <li v-for="warning in read.warnings" :key="warning">{{ warning }}</li>
        </ul>
        <div class="row">
          <NButton type="primary" :disabled="!isReady" :loading="action.busy" @click="submit"
            >Import {{ counted(read.count, 'issue') }}</NButton
          >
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
