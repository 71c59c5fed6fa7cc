<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant, statusWord } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import DiagramViewer from '../diagram/DiagramViewer.vue';
import { t } from '../locales/i18n';
import { tabsOf } from '../projects/addresses';
import ProjectTabs from '../projects/ProjectTabs.vue';
import { framesOf, sentenceOf, standingAfter, statusAt } from './frames';

const FRAME_MS = 700;

const { id } = defineProps<{ id: string }>();
const load = useLoad(async () => {
  const replay = await answer(api.GET('/processes/{id}/replay', byId(id)));
  const [xml, tree] = await Promise.all([
    answer(api.GET('/processes/{id}/diagram', { ...byId(id), parseAs: 'text' })),
    answer(api.GET('/projects/{id}/tasks', byId(replay.projectId))),
  ]);
  return { ...replay, xml, tree };
});
const frames = computed(() => framesOf(load.data?.passes ?? []));
const [at, isPlaying] = [ref(0), ref(false)];
const frame = computed(() => frames.value[at.value]);
const isLast = computed(() => at.value >= frames.value.length - 1);

const marks = computed(() =>
  standingAfter(frames.value.slice(0, at.value + 1), load.data?.onward ?? {}).map((each) => {
    const { elementId, number, isGroup } = each.pass;
    const status = statusAt(each);
    const classes = ['tinted', `status-${status}`, ...(isGroup ? ['holds-steps'] : [])];
    return {
      elementId,
      classes,
      badge: {
        text: statusWord(status) + (number > 1 ? `, ${t('insight.passNumber', { number })}` : ''),
      },
    };
  }),
);

watch(isPlaying, (on, _, onCleanup) => {
  if (!on) return;
  if (isLast.value) at.value = 0;
  const timer = setInterval(
    () => (isLast.value ? (isPlaying.value = false) : at.value++),
    FRAME_MS,
  );
  onCleanup(() => clearInterval(timer));
});
</script>

<template>
  <div class="page full">
    <LoadState v-slot="{ data }" :load="load">
      <PageHeader :title="t('insight.replayOfName', { name: data.name })" />
      <ProjectTabs v-bind="tabsOf(data.projectId, data.tree)" :process-id="id" />
      <template v-if="frame">
        <div class="row">
          <NButton size="small" type="primary" @click="isPlaying = !isPlaying">{{
            isPlaying ? t('insight.pause') : t('insight.play')
          }}</NButton>
          <NButton size="small" :disabled="!at" @click="at--">{{ t('common.back') }}</NButton>
          <NButton size="small" :disabled="isLast" @click="at++">{{ t('common.next') }}</NButton>
          <input
            v-model.number="at"
            class="grow"
            type="range"
            :max="frames.length - 1"
            :aria-label="t('insight.moment')"
            :aria-valuetext="sentenceOf(frame)"
          />
        </div>
        <div class="told" role="status">
          <p>
            <span class="muted">{{ formatInstant(frame.at) }}:</span> {{ sentenceOf(frame) }}
          </p>
          <p v-if="!frame.isOpening && frame.pass.comment" class="quote small">
            {{ frame.pass.comment }}
          </p>
        </div>
        <DiagramViewer class="drawing" :xml="data.xml" :marks="marks" />
      </template>
      <EmptyState v-else :title="t('insight.nothingToReplay')">{{
        t('insight.processHasntComeStep')
      }}</EmptyState>
    </LoadState>
  </div>
</template>

<style scoped>
.told {
  min-height: 42px;
}
.drawing {
  flex: 1;
  min-height: 360px;
}
</style>
