<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useIssueSettings } from '../store';

const [settings, action] = [useIssueSettings(), useAction()];
const editing = ref<{ id?: string; name: string }>();

async function save() {
  if (!editing.value) return;
  const { id, ...body } = editing.value;
  await answer(
    id ? api.PATCH('/issue-types/{id}', { ...byId(id), body }) : api.POST('/issue-types', { body }),
  );
  await settings.reload();
}

const remove = (id: string) =>
  action.run(() => answer(api.DELETE('/issue-types/{id}', byId(id))).then(settings.reload));
</script>

<template>
  <section class="card stack" :aria-label="t('common.types')">
    <h2>{{ t('issues.typesOfIssue') }}</h2>
    <ul class="stack tight">
      <li v-for="type in settings.types" :key="type.id" class="row">
        <p class="grow">{{ type.name }}</p>
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('issues.renameType', { type: type.name })"
          @click="editing = { ...type }"
          >{{ t('common.rename') }}</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('common.removeType', { type: type.name })"
          @click="remove(type.id)"
          >{{ t('common.remove') }}</NButton
        >
      </li>
    </ul>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="editing = { name: '' }">{{ t('common.addAType') }}</NButton>
    </div>
    <DialogForm
      v-if="editing"
      :title="t('issues.typeOfIssue')"
      :confirm="t('common.save')"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField v-model="editing.name" :label="t('common.name')" :maxlength="200" required />
    </DialogForm>
  </section>
</template>
