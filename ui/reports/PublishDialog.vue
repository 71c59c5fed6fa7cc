<script setup lang="ts">
import { reactive } from 'vue';
import { PUBLIC_SECTIONS } from '../../engine/reports/sections';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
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
  <DialogForm :title="t('reports.publicPage')" :confirm="t('common.publish')" :send="save">
    <p>
      {{ t('reports.anybodyWhoAddressSees') }}
    </p>
    <SectionBoxes v-model="form.sections" :offered="PUBLIC_SECTIONS" />
    <CheckField v-model="form.takesProposals" :label="t('reports.takeProposalsWhichBecome')" />
    <CheckField v-model="form.hasKey" :label="t('reports.askForAKey')" />
    <TextField
      v-if="form.hasKey"
      v-model="form.key"
      :label="t('common.key')"
      :required="!page?.hasKey"
      :hint="page?.hasKey ? t('reports.leftEmptyPresentOne') : t('reports.atLeastCharacters')"
    />
  </DialogForm>
</template>
