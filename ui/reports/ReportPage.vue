<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { useRouter } from 'vue-router';
import { type SectionKey, SECTIONS, USUAL_SECTIONS } from '../../engine/reports/sections';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import TextField from '../fields/TextField.vue';
import { apiAddress } from '../files/addresses';
import { language, t } from '../locales/i18n';
import { useTask } from '../tasks/task-actions';
import ReportSheet from './ReportSheet.vue';
import SectionBoxes from './SectionBoxes.vue';

const { id } = defineProps<{ id: string }>();
const [router, action, message, task] = [useRouter(), useAction(), useMessage(), useTask(id)];
const asked = useQuery('sections', USUAL_SECTIONS.join());
const sections = computed<SectionKey[]>({
  get: () => SECTIONS.filter((key) => asked.value.split(',').includes(key)),
  set: (keys) => (asked.value = keys.join()),
});
const offered = computed(() =>
  SECTIONS.filter((key) => key !== 'costs' || task.data?.can.seeCosts),
);
const query = computed(() => ({ sections: sections.value.join(), language: language.value }));
const report = useLoad(
  async () =>
    sections.value.length
      ? answer(api.GET('/tasks/{id}/report', { params: { path: { id }, query: query.value } }))
      : null,
  asked,
);
const [isMailing, letter] = [ref(false), reactive({ to: '', note: '' })];

const print = () => window.print();

async function mail() {
  const body = {
    language: language.value,
    sections: sections.value,
    to: letter.to.match(/[^\s,;]+/g) ?? [],
    note: letter.note,
  };
  await answer(api.POST('/tasks/{id}/report/mail', { ...byId(id), body }));
  message.success(t('reports.reportWay'));
}

async function keep() {
  const kept = await answer(
    api.POST('/tasks/{id}/report/snapshots', {
      ...byId(id),
      body: { sections: sections.value, language: language.value },
    }),
  );
  await router.push(`/documents/${kept.id}`);
}
</script>

<template>
  <div class="page narrow">
    <div class="tools card stack">
      <div class="row">
        <RouterLink class="back" :to="`/tasks/${id}`">{{ t('reports.theTask') }}</RouterLink>
        <template v-if="report.data">
          <NButton size="small" @click="print">{{ t('common.print') }}</NButton>
          <NButton
            size="small"
            tag="a"
            :href="apiAddress(`/tasks/${id}/report.pdf`, query)"
            download
            >{{ t('reports.downloadAsPdf') }}</NButton
          >
          <NButton size="small" @click="isMailing = true">{{ t('common.mail') }}</NButton>
          <NButton
            v-if="task.data?.can.writeDocuments"
            size="small"
            :loading="action.busy"
            @click="action.run(keep)"
            >{{ t('reports.keepASnapshot') }}</NButton
          >
        </template>
      </div>
      <SectionBoxes v-model="sections" :offered="offered" />
      <ProblemNote :text="action.error" />
    </div>
    <LoadState v-slot="{ data }" :load="report">
      <ReportSheet v-if="data" :report="data" />
      <p v-else class="muted">{{ t('reports.chooseASection') }}</p>
    </LoadState>
    <DialogForm
      v-if="isMailing"
      :title="t('reports.mailTheReport')"
      :confirm="t('common.send')"
      :send="mail"
      @closed="isMailing = false"
    >
      <TextField
        v-model="letter.to"
        :label="t('common.to')"
        :hint="t('reports.mailAddressesPartedCommas')"
        required
      />
      <TextField
        v-model="letter.note"
        :label="t('common.noteOptional')"
        type="textarea"
        :rows="3"
      />
    </DialogForm>
  </div>
</template>

<style scoped>
.back {
  margin-right: auto;
}
@media print {
  .tools {
    display: none;
  }
}
</style>
