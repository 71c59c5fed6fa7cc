<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { answer, api, ApiProblem, fileBody } from '../api/client';
import { listed } from '../common/format';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLeaveGuard } from '../common/use-leave-guard';
import { definitionPage } from '../definitions/addresses';
import FindingList from '../definitions/FindingList.vue';
import { loadVersion } from '../definitions/load-version';
import ZoomButtons from '../diagram/ZoomButtons.vue';
import blank from './blank.bpmn?raw';
import { propertiesOf } from './properties';
import PropertyField from './PropertyField.vue';
import { useFindings } from './use-findings';
import { PALETTE_WIDTH, useModeller } from './use-modeller';

const { key, version } = useRoute().query;
const router = useRouter();
const message = useMessage();
const confirm = useConfirm();
const action = useAction();
const chooser = useTemplateRef('chooser');
const drawing = useModeller(useTemplateRef('container'));
const findings = useFindings(drawing.modeler);

const savedRevision = ref(0);
const markSaved = () => (savedRevision.value = drawing.revision.value);
const mayDiscard = useLeaveGuard(
  () => drawing.revision.value !== savedRevision.value,
  'The diagram has changes that are neither published nor downloaded.',
);

/** An uploaded file is published byte for byte, unless it has been edited since. */
let uploaded: { file: Blob; revision: number } | undefined;
const content = async () =>
  uploaded?.revision === drawing.revision.value ? uploaded.file : drawing.xml();

const properties = computed(() => {
  const element = drawing.revision.value && drawing.current.value;
  return element ? propertiesOf(drawing.modeler, element, !key && !uploaded) : [];
});
const selections = ref(0);
watch(drawing.current, () => selections.value++);
watch(drawing.revision, () => {
  if (!findings.value?.problems.length && !findings.value?.warnings.length)
    findings.value = undefined;
});

onMounted(() =>
  action.run(async () => {
    await drawing.open(key ? await loadVersion(String(key), Number(version)) : blank, {
      fitted: !!key,
    });
    markSaved();
  }),
);

async function upload() {
  const [chosen] = chooser.value?.files ?? [];
  const file = chosen && new Blob([await chosen.arrayBuffer()]);
  if (chooser.value) chooser.value.value = '';
  if (!file) return;
  const checked = await answer(api.POST('/definitions/check', fileBody(file)));
  if (checked.xml === null)
    throw new Error(`${chosen.name} can’t be opened. ${checked.problems[0]?.message}`);
  if (!(await mayDiscard())) return;
  await drawing.open(checked.xml);
  uploaded = { file, revision: markSaved() };
  findings.value = checked;
}

async function download() {
  const href = URL.createObjectURL(new Blob([await drawing.xml()], { type: 'application/xml' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${drawing.processes()[0]?.id ?? 'process'}.bpmn`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href));
  markSaved();
}

async function check() {
  findings.value = await answer(api.POST('/definitions/check', fileBody(await content())));
}

/** Asks before the drawing becomes a new version of a definition other than the one opened. */
async function mayReplace(): Promise<boolean> {
  const keys = drawing
    .processes()
    .flatMap(({ id, flowElements }) => (flowElements?.length && id !== key ? id : []));
  const found = await Promise.all(
    keys.map((each) => api.GET('/definitions/{key}', { params: { path: { key: each } } })),
  );
  const names = found.flatMap(({ data }) => (data ? `“${data.name}”` : []));
  const text = `The diagram has the key of ${listed(names)}, so new projects of that will follow it. To keep them apart, change the key.`;
  return (
    !names.length ||
    confirm({ title: 'Publish a new version?', text, confirm: 'Publish as a new version' })
  );
}

async function publish() {
  if (!(await mayReplace())) return;
  try {
    const published = await answer(api.POST('/definitions', fileBody(await content())));
    markSaved();
    const all = [published, ...published.others].map(
      (each) => `version ${each.version} of “${each.name}”`,
    );
    message.success(`Published ${listed(all)}.`);
    await router.push(definitionPage(published.key));
  } catch (error) {
    const { problems, warnings = [] } = error instanceof ApiProblem ? error.problem : {};
    if (!problems) throw error;
    findings.value = { problems, warnings };
    throw new Error('Nothing was published. Mend the problems, then publish again.', {
      cause: error,
    });
  }
}
</script>

<template>
  <div class="page full">
    <PageHeader title="Modeller">
      <input
        ref="chooser"
        type="file"
        accept=".bpmn,.xml,.bpmn2"
        hidden
        @change="action.run(upload)"
      />
      <NButton @click="chooser?.click()">Upload</NButton>
      <NButton @click="action.run(download)">Download</NButton>
      <NButton @click="action.run(check)">Check</NButton>
      <NButton type="primary" :loading="action.busy" @click="action.run(publish)">Publish</NButton>
    </PageHeader>
    <div class="panes">
      <section class="diagram box" aria-label="Diagram">
        <div ref="container" class="canvas" />
        <ZoomButtons :viewer="drawing.modeler" :left="PALETTE_WIDTH" />
      </section>
      <aside class="stack" aria-label="Properties and problems">
        <ProblemNote :text="action.error" />
        <template v-if="findings">
          <FindingList
            :findings="findings.problems"
            kind="problem"
            :points-at="drawing.has"
            @show="drawing.show"
          />
          <p v-if="!findings.problems.length" role="status">No problems: this can be published.</p>
          <FindingList
            :findings="findings.warnings"
            kind="warning"
            :points-at="drawing.has"
            @show="drawing.show"
          />
        </template>
        <PropertyField
          v-for="property in properties"
          :key="`${selections} ${property.label}`"
          :property="property"
        />
        <p class="small muted">
          Click an element to add what follows it. A task is a step. The flows out of a gateway
          after it are its buttons, and one that leads back rewinds the project. Lanes are roles.
        </p>
      </aside>
    </div>
  </div>
</template>

<style scoped>
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 290px;
  gap: var(--space-3);
  min-height: 0;
}
aside {
  position: relative;
  grid-auto-rows: max-content;
  padding: 2px;
  overflow: auto;
}
@media (max-width: 760px) {
  .panes {
    grid-template: 70vh auto / minmax(0, 1fr);
  }
}
</style>
