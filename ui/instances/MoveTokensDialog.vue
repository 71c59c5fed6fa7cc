<script setup lang="ts">
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { statusWord } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { DRY_RUN, usePreview } from '../common/use-preview';
import CheckField from '../fields/CheckField.vue';
import PickField from '../fields/PickField.vue';
import { t } from '../locales/i18n';
import SteerDialog from './SteerDialog.vue';

const { id, inspection } = defineProps<{ id: string; inspection: Api['Inspection'] }>();
const movable = inspection.tokens.filter((token) => token.kind !== 'join');
const from = ref(movable.length === 1 ? movable.map((token) => token.elementId) : []);
const to = ref<string[]>([]);

const find = async (typed: string) =>
  inspection.targets
    .filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()))
    .map(({ elementId: value, name: label }) => ({ value, label }));

const move = computed(() => (to.value.length ? { from: from.value, to: to.value } : null));
const request = (body: { from: string[]; to: string[]; reason?: string }, query = {}) =>
  answer(api.POST('/processes/{id}/move', { params: { path: { id }, query }, body }));
const preview = usePreview(
  () => move.value,
  (body) => request(body, DRY_RUN),
);
const changes = computed(
  () =>
    preview.data?.changed
      .filter((task) => task.id !== id)
      .map((task) => `${task.name}: ${statusWord(task.status)}`) ?? [],
);
</script>

<template>
  <SteerDialog
    :title="t('instances.moveTokens')"
    :confirm="t('common.move')"
    :project-id="inspection.projectId"
    :disabled="!move || (preview.isCurrent && !!preview.problem)"
    :send="({ reason }) => request({ from, to, reason })"
  >
    <fieldset class="box">
      <legend class="small muted">{{ t('instances.takeAwayFrom') }}</legend>
      <CheckField
        v-for="token in movable"
        :key="token.elementId"
        v-model="from"
        :value="token.elementId"
        :label="token.name"
      />
    </fieldset>
    <PickField
      v-model="to"
      :label="t('instances.goOnAt')"
      show-label
      :find="find"
      :placeholder="t('instances.stepEventEnd')"
    />
    <ProblemNote :text="preview.problem?.detail ?? ''" />
    <div v-if="move && !preview.problem && changes.length" class="stack tight" role="status">
      <p>{{ t('instances.allAfterRewound') }}</p>
      <ShortList :lines="changes" />
    </div>
  </SteerDialog>
</template>
