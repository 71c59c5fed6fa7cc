<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { onProjectChange } from '../live/store';

const props = defineProps<{ projectId: string; canEdit: boolean }>();
const shown = defineModel<string>({ required: true });

const baselines = useLoad(() => answer(api.GET('/projects/{id}/baselines', byId(props.projectId))));
onProjectChange(baselines.reload, props.projectId);
const options = computed(
  () => baselines.data?.items.map(({ id, name }) => ({ value: id, label: name })) ?? [],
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
      label="Baseline"
      hide-label
      small
      :options="[{ value: '', label: 'No baseline' }, ...options]"
    />
    <NButton v-if="canEdit" size="tiny" @click="dialog = 'keep'">Keep a baseline</NButton>
    <NButton v-if="canEdit && picked" size="tiny" quaternary @click="dialog = 'remove'"
      >Remove it</NButton
    >
    <DialogForm
      v-if="dialog === 'keep'"
      title="Keep a baseline"
      confirm="Keep"
      :send="keep"
      @closed="dialog = undefined"
    >
      <TextField
        v-model="name"
        label="Baseline name"
        :maxlength="200"
        required
        hint="Every task’s present days are kept under this name."
      />
    </DialogForm>
    <DialogForm
      v-if="dialog === 'remove'"
      :title="`Remove “${picked?.label ?? ''}”`"
      confirm="Remove"
      destructive
      :send="remove"
      @closed="dialog = undefined"
    >
      <p>The days kept in this baseline are gone for good. The plan stays as it is.</p>
    </DialogForm>
  </div>
</template>
