<script setup lang="ts">
/** Worklogs, each with what may be done to it. With `picked`, they are anybody's and can be ticked. */
import { computed, ref } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EditOrRemove from '../common/EditOrRemove.vue';
import { formatDay } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { formatMoney } from '../costs/money';
import { t } from '../locales/i18n';
import { placeOf, taskName, workInWords } from './words';
import WorkDialog, { type Work } from './WorkDialog.vue';
import WorkMarks from './WorkMarks.vue';

const props = defineProps<{ items: Api['Worklog'][] }>();
const emit = defineEmits<{ changed: [] }>();
const picked = defineModel<string[]>('picked');
const [confirm, action] = [useConfirm(), useAction()];
const editing = ref<Api['Worklog']>();

const hasCosts = computed(() => picked.value && props.items.some(({ cost }) => cost));
const pickable = computed(() => props.items.flatMap((work) => (work.canClassify ? work.id : [])));
const isAll = computed({
  get: () => !!picked.value?.length && picked.value.length === pickable.value.length,
  set: (all) => (picked.value = all ? pickable.value : []),
});

async function save(body: Work) {
  await answer(api.PATCH('/worklogs/{id}', { ...byId(editing.value?.id ?? ''), body }));
  emit('changed');
}

async function remove(work: Api['Worklog']) {
  const question = {
    title: t('time.removeThisWorklogQuestion'),
    text: workInWords(work),
    confirm: t('common.remove'),
  };
  if (!(await confirm({ ...question, destructive: true }))) return;
  await action.run(() => answer(api.DELETE('/worklogs/{id}', byId(work.id))));
  emit('changed');
}
</script>

<template>
  <ProblemNote :text="action.error" />
  <div class="sideways">
    <table class="table" :aria-label="t('common.worklogs')">
      <thead>
        <tr>
          <template v-if="picked">
            <th>
              <input
                v-model="isAll"
                type="checkbox"
                :aria-label="t('time.pickAllShown')"
                :disabled="!pickable.length"
              />
            </th>
            <th>{{ t('common.day') }}</th>
            <th>{{ t('common.person') }}</th>
          </template>
          <th class="wide">{{ t('time.taskAndNote') }}</th>
          <th class="figure">{{ t('common.time') }}</th>
          <th v-if="hasCosts" class="figure">{{ t('time.cost') }}</th>
          <th>
            <span class="hidden-label">{{ t('common.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="work in items" :key="work.id">
          <template v-if="picked">
            <td>
              <input
                v-if="work.canClassify"
                v-model="picked"
                type="checkbox"
                :value="work.id"
                :aria-label="t('time.pickWork', { work: workInWords(work) })"
              />
            </td>
            <td class="tight">{{ formatDay(work.day) }}</td>
            <td class="tight">{{ work.person }}</td>
          </template>
          <td>
            <div class="row">
              <template v-if="work.task">
                <RouterLink :to="`/tasks/${work.task.id}`">{{ work.task.name }}</RouterLink>
                <span class="small muted">{{ placeOf(work.task) }}</span>
              </template>
              <span v-else class="muted">{{ taskName(null) }}</span>
              <WorkMarks :work="work" />
            </div>
            <p class="small typed">{{ work.note }}</p>
          </td>
          <td class="figure">{{ writeEffort(work.minutes) }}</td>
          <td v-if="hasCosts" class="figure">{{ work.cost ? formatMoney(work.cost) : '' }}</td>
          <td class="tight">
            <template v-if="work.canEdit">
              <EditOrRemove
                :edit-label="t('time.editWork', { work: workInWords(work) })"
                :remove-label="t('common.removeWork', { work: workInWords(work) })"
                @edit="editing = work"
                @remove="remove(work)"
              />
            </template>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <WorkDialog
    v-if="editing"
    :title="t('time.editTheWorklog')"
    :work="editing"
    :send="save"
    to-move
    @closed="editing = undefined"
  />
</template>

<style scoped src="./tables.css" />
