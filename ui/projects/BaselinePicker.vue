<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

const props = defineProps<{ projectId: string; canEdit: boolean }>();
const shown = defineModel<string>({ required: true });

const baselines = useLoad(() => answer(api.GET('/projects/{id}/baselines', byId(props.projectId))));
onProjectChange(baselines.reload, props.projectId);
const options = computed(
  () => baselines.data?.items.map(({ id, name }) => ({ value: id, label: shipped(name) })) ?? [],
);
const picked = computed(() => options.value.find(({ value }) => value === shown.value));
const dialog = ref<'keep' | 'remove'>();
const name = ref('');

async function keep() {
  const { id } = await answer(
    api.POST('/projects/{id}/baselines', { ...byId(props.projectId), body: { name: name.value } }),
  );
  await baselines.reload();
  [shown.value, name.value] = [id, ''];
}

async function remove() {
  await answer(api.DELETE('/baselines/{id}', byId(shown.value)));
  shown.value = '';
  await baselines.reload();
}
</script>

<template>
  <div class="row wide-only">
    <SelectField
      v-if="options.length"
      v-model="shown"
      :label="t('projects.baseline')"
      hide-label
      small
      :options="[{ value: '', label: t('projects.noBaseline') }, ...options]"
    />
    <NButton v-if="canEdit" size="tiny" @click="dialog = 'keep'">{{
      t('projects.keepABaseline')
    }}</NButton>
    <NButton v-if="canEdit && picked" size="tiny" quaternary @click="dialog = 'remove'">{{
      t('projects.removeIt')
    }}</NButton>
    <DialogForm
      v-if="dialog === 'keep'"
      :title="t('projects.keepABaseline')"
      :confirm="t('common.keep')"
      :send="keep"
      @closed="dialog = undefined"
    >
      <TextField
        v-model="name"
        :label="t('projects.baselineName')"
        :maxlength="200"
        required
        :hint="t('projects.everyTasksPresentDays')"
      />
    </DialogForm>
    <DialogForm
      v-if="dialog === 'remove'"
      :title="t('projects.removeLabel', { label: picked?.label ?? '' })"
      :confirm="t('common.remove')"
      destructive
      :send="remove"
      @closed="dialog = undefined"
    >
      <p>{{ t('projects.daysKeptBaselineGone') }}</p>
    </DialogForm>
  </div>
</template>
