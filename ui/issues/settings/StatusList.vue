<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import EditOrRemove from '../../common/EditOrRemove.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import SelectField from '../../fields/SelectField.vue';
import { t } from '../../locales/i18n';
import { useIssueSettings } from '../store';
import { asOptions } from '../words';
import StatusDialog from './StatusDialog.vue';

type Status = Api['IssueStatus'];

const [settings, action] = [useIssueSettings(), useAction()];
const editing = ref<{ status?: Status }>();
const removing = ref<Status & { moveTo: string }>();
const heirs = computed(() => settings.statuses.filter(({ id }) => id !== removing.value?.id));

const move = ({ id, position }: Status, by: number) =>
  action.run(() =>
    answer(
      api.PATCH('/issue-statuses/{id}', { ...byId(id), body: { position: position + by } }),
    ).then(settings.reload),
  );

function askToRemove(status: Status) {
  const others = settings.statuses.filter((other) => other !== status);
  const heir = others.find((other) => other.isClosed === status.isClosed) ?? others[0];
  removing.value = { ...status, moveTo: heir?.id ?? '' };
}

const remove = ({ id, moveTo }: { id: string; moveTo: string }) =>
  answer(api.DELETE('/issue-statuses/{id}', { params: { path: { id }, query: { moveTo } } })).then(
    settings.reload,
  );
</script>

<template>
  <section class="card stack" :aria-label="t('issues.statuses')">
    <h2>{{ t('issues.statuses') }}</h2>
    <p class="muted">
      {{ t('issues.newIssueGetsFirst') }}
    </p>
    <ol class="stack tight">
      <li v-for="status in settings.statuses" :key="status.id" class="row">
        <p class="grow">
          {{ status.name }}
          <span v-if="status.isClosed" class="small muted">{{ t('issues.countsAsClosed') }}</span>
        </p>
        <NButton
          v-for="by in [-1, 1]"
          :key="by"
          size="tiny"
          quaternary
          :disabled="!settings.statuses[status.position + by]"
          :aria-label="
            by < 0
              ? t('issues.moveStatusUp', { status: status.name })
              : t('issues.moveStatusDown', { status: status.name })
          "
          @click="move(status, by)"
          >{{ by < 0 ? '↑' : '↓' }}</NButton
        >
        <EditOrRemove
          :edit-label="t('issues.editStatus', { status: status.name })"
          :remove-label="t('issues.removeStatus', { status: status.name })"
          @edit="editing = { status }"
          @remove="askToRemove(status)"
        />
      </li>
    </ol>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="editing = {}">{{ t('issues.addAStatus') }}</NButton>
    </div>
    <StatusDialog v-if="editing" :status="editing.status" @closed="editing = undefined" />
    <DialogForm
      v-if="removing"
      :title="t('common.removeNameQuestion', { name: removing.name })"
      :confirm="t('common.remove')"
      destructive
      :send="remove.bind(null, removing)"
      @closed="removing = undefined"
    >
      <SelectField
        v-model="removing.moveTo"
        :label="t('issues.itsIssuesBecome')"
        :options="asOptions(heirs)"
      />
    </DialogForm>
  </section>
</template>
