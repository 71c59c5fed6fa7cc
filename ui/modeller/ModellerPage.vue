<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, defineAsyncComponent, onMounted, ref, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import { listed } from '../common/format';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { definitionPage } from '../definitions/addresses';
import ZoomButtons from '../diagram/ZoomButtons.vue';
import TextField from '../fields/TextField.vue';
import ChecksPane from './ChecksPane.vue';
import DraftNotices from './DraftNotices.vue';
import PropertiesPanel from './PropertiesPanel.vue';
import { useChecks } from './use-checks';
import { useDocument } from './use-document';
import { PALETTE_WIDTH, useModeller } from './use-modeller';
import { usePublishing } from './use-publishing';

const TokenSimulation = defineAsyncComponent(() => import('./simulation/TokenSimulation.vue'));

const router = useRouter();
const confirm = useConfirm();
const action = useAction();
const chooser = useTemplateRef('chooser');
const drawing = useModeller(useTemplateRef('container'));
const { modeler, revision, current, leftOut } = drawing;
const work = useDocument(drawing, action.run);
const { state } = work.draft;
const checks = useChecks(modeler, revision, work.content);
const publishFile = usePublishing(work.draft);

const note = ref('');
const tab = ref<'checks' | 'preview' | ''>('checks');
/** The drawing that is being simulated. */
const simulated = ref('');
const selections = ref(0);
watch(current, () => selections.value++, { flush: 'sync' });
watch(revision, () => (simulated.value = ''));
onMounted(() => action.run(work.open));

const saving = computed(() => {
  if (state.error || state.clash) return 'Not saved';
  if (state.isUnsaved) return 'Saving…';
  return state.id ? 'Draft saved' : '';
});

const losses = computed(() => {
  const tags = listed([...new Set(leftOut.value)].map((tag) => `<${tag}>`));
  return tags && `The modeller can’t hold ${tags} from this file. Editing it leaves that out.`;
});

function run(command: () => Promise<unknown>) {
  drawing.finishTyping();
  return action.run(command);
}

async function upload() {
  const [chosen] = chooser.value?.files ?? [];
  try {
    if (chosen) await work.upload(chosen);
  } finally {
    if (chooser.value) chooser.value.value = '';
  }
}

async function download() {
  const href = URL.createObjectURL(new Blob([await drawing.xml()], { type: 'application/xml' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${drawing.processes()[0]?.id ?? 'process'}.bpmn`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

async function simulate() {
  simulated.value = simulated.value ? '' : await drawing.xml();
}

async function discard() {
  const text = 'Its unpublished changes will be lost. Published versions stay as they are.';
  const question = { title: 'Discard this draft?', text, confirm: 'Discard', destructive: true };
  if (!(await confirm(question))) return;
  await work.draft.switchTo(async () => {
    const params = { path: { id: state.id }, query: { revision: state.revision } };
    await answer(api.DELETE('/drafts/{id}', { params }));
    return {};
  });
  await router.replace('/definitions');
}

async function publish() {
  tab.value = 'checks';
  const keys = drawing.processes().map(({ id }) => id);
  const key = await publishFile(await work.content(), keys, note.value);
  // In place of this page, whose draft is gone.
  if (key) await router.replace(definitionPage(key));
}
</script>

<template>
  <div class="page full">
    <PageHeader title="Modeller">
      <template #beside>
        <span v-if="state.base" class="tag">From version {{ state.base.version }}</span>
        <span class="small muted">{{ saving }}</span>
      </template>
      <input
        ref="chooser"
        type="file"
        accept=".bpmn,.xml,.bpmn2,.jpdl"
        hidden
        @change="run(upload)"
      />
      <NButton v-if="state.id && !state.clash" @click="run(discard)">Discard draft</NButton>
      <NButton title="A BPMN or jPDL file" @click="chooser?.click()">Upload</NButton>
      <NButton :disabled="!revision" @click="run(download)">Download</NButton>
      <NButton :disabled="!revision" @click="run(simulate)">
        {{ simulated ? 'Stop simulating' : 'Simulate' }}
      </NButton>
      <TextField
        v-model="note"
        class="note"
        label="Version note"
        hide-label
        placeholder="Note: what has changed"
        :maxlength="1000"
      />
      <NButton type="primary" :disabled="!revision" :loading="action.busy" @click="run(publish)">
        Publish
      </NButton>
    </PageHeader>
    <ProblemNote :text="action.error" />
    <ProblemNote :text="losses">
      <NButton size="tiny" @click="leftOut = []">Close</NButton>
    </ProblemNote>
    <DraftNotices
      :state="state"
      @load-theirs="run(work.loadTheirs)"
      @keep-mine="run(work.keepMine)"
    />
    <div v-show="revision || !action.error" class="panes">
      <div class="drawing">
        <TokenSimulation v-if="simulated" :xml="simulated" />
        <section v-show="!simulated" class="diagram box" aria-label="Diagram">
          <div ref="container" class="canvas" />
          <ZoomButtons :viewer="modeler" :left="PALETTE_WIDTH" />
        </section>
        <ChecksPane
          v-if="!simulated"
          v-model:tab="tab"
          :checks="checks"
          :has="drawing.has"
          :selected="current?.id"
          @show="drawing.show"
        />
      </div>
      <aside :key="selections" class="stack" aria-label="Properties">
        <template v-if="simulated">
          <h2>Simulation</h2>
          <p>
            Press ▶ on a start event to set a token off. It waits at each step and event until you
            press ▶ there.
          </p>
          <p>The button on a gateway picks the flows that tokens take.</p>
          <p class="muted">
            Conditions, timers and actions aren’t run here, and a loop doesn’t withdraw other tokens
            as it does in a project.
          </p>
        </template>
        <PropertiesPanel
          v-else-if="current && revision"
          :modeler="modeler"
          :element="current"
          :revision="revision"
          :is-new="!state.base && !work.isUploaded.value"
          :read="checks.data?.variables ?? []"
        />
      </aside>
    </div>
  </div>
</template>

<style scoped>
.note {
  position: relative;
  width: 200px;
}
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 320px;
  gap: var(--space-3);
  min-height: 0;
}
.drawing {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
.drawing > .diagram {
  flex: 1;
}
aside {
  position: relative;
  grid-auto-rows: max-content;
  padding: 2px;
  overflow: auto;
}
@media (max-width: 760px) {
  .panes {
    grid-template: 90vh auto / minmax(0, 1fr);
  }
}
</style>
