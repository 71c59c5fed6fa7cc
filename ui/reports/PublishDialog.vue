<script setup lang="ts">
import { reactive } from 'vue';
import { PUBLIC_SECTIONS } from '../../engine/reports/sections';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import SectionBoxes from './SectionBoxes.vue';

const { taskId, page } = defineProps<{ taskId: string; page: Api['PublicPageSettings']['page'] }>();
const emit = defineEmits<{ saved: [] }>();
const form = reactive({
  sections: [...(page?.sections ?? (['summary', 'milestones'] as const))],
  takesProposals: page?.takesProposals ?? false,
  hasKey: page?.hasKey ?? false,
  key: '',
});

async function save() {
  const { sections, takesProposals } = form;
  const body = { sections, takesProposals, key: form.hasKey ? form.key || undefined : null };
  await answer(api.PUT('/tasks/{id}/public-page', { ...byId(taskId), body }));
  emit('saved');
}
</script>

<template>
  <DialogForm title="Public page" confirm="Publish" :send="save">
    <p>
      Anybody who has its address sees these sections as you do, without signing in, and always up
      to date.
    </p>
    <SectionBoxes v-model="form.sections" :offered="PUBLIC_SECTIONS" />
    <CheckField v-model="form.takesProposals" label="Take proposals, which become issues" />
    <CheckField v-model="form.hasKey" label="Ask for a key" />
    <TextField
      v-if="form.hasKey"
      v-model="form.key"
      label="Key"
      :required="!page?.hasKey"
      :hint="
        page?.hasKey
          ? 'Left empty, the present one stays.'
          : 'At least 8 characters. It isn’t shown again.'
      "
    />
  </DialogForm>
</template>
