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
import FileButton from '../files/FileButton.vue';
import { t } from '../locales/i18n';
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
  if (state.error || state.clash) return t('modeller.notSaved');
  if (state.isUnsaved) return t('modeller.saving');
  return state.id ? t('modeller.draftSaved') : '';
});

const losses = computed(() => {
  const tags = listed([...new Set(leftOut.value)].map((tag) => `<${tag}>`));
  return tags && t('modeller.modellerCantHoldFile', { tags });
});

function run(command: () => Promise<unknown>) {
  drawing.finishTyping();
  return action.run(command);
}

const upload = ([file]: File[]) => file && run(() => work.upload(file));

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
  const text = t('modeller.unpublishedChangesLost');
  const question = {
    title: t('modeller.discardThisDraftQuestion'),
    text,
    confirm: t('common.discard'),
    destructive: true,
  };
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
    <PageHeader :title="t('modeller.modeller')">
      <template #beside>
        <span v-if="state.base" class="tag">{{
          t('modeller.fromVersionVersion', { version: state.base.version })
        }}</span>
        <span class="small muted">{{ saving }}</span>
      </template>
      <NButton v-if="state.id && !state.clash" @click="run(discard)">{{
        t('modeller.discardDraft')
      }}</NButton>
      <FileButton
        single
        size="medium"
        accept=".bpmn,.xml,.bpmn2,.jpdl"
        :title="t('modeller.bpmnJPDLFile')"
        @chosen="upload"
        >{{ t('common.upload') }}</FileButton
      >
      <NButton :disabled="!revision" @click="run(download)">{{ t('common.download') }}</NButton>
      <NButton :disabled="!revision" @click="run(simulate)">
        {{ simulated ? t('modeller.stopSimulating') : t('modeller.simulate') }}
      </NButton>
      <TextField
        v-model="note"
        class="note"
        :label="t('modeller.versionNote')"
        hide-label
        :placeholder="t('modeller.noteWhatHasChanged')"
        :maxlength="1000"
      />
      <NButton type="primary" :disabled="!revision" :loading="action.busy" @click="run(publish)">
        {{ t('common.publish') }}
      </NButton>
    </PageHeader>
    <ProblemNote :text="action.error" />
    <ProblemNote :text="losses">
      <NButton size="tiny" @click="leftOut = []">{{ t('common.close') }}</NButton>
    </ProblemNote>
    <DraftNotices
      :state="state"
      @load-theirs="run(work.loadTheirs)"
      @keep-mine="run(work.keepMine)"
    />
    <div v-show="revision || !action.error" class="panes">
      <div class="drawing">
        <TokenSimulation v-if="simulated" :xml="simulated" />
        <section v-show="!simulated" class="diagram box" :aria-label="t('common.diagram')">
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
      <aside :key="selections" class="stack" :aria-label="t('modeller.properties')">
        <template v-if="simulated">
          <h2>{{ t('modeller.simulation') }}</h2>
          <p>
            {{ t('modeller.pressStartEventSet') }}
          </p>
          <p>{{ t('modeller.buttonGatewayPicksFlows') }}</p>
          <p class="muted">
            {{ t('modeller.conditionsTimersActionsArent') }}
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
