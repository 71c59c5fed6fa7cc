<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const action = useAction();
const types = usePages(() => answer(api.GET('/task-types')));
const editing = ref<{ id?: string; name: string; prefix: string }>();

async function save() {
  if (!editing.value) return;
  const { id, ...body } = editing.value;
  await answer(
    id ? api.PATCH('/task-types/{id}', { ...byId(id), body }) : api.POST('/task-types', { body }),
  );
  await types.reload();
}

const remove = (id: string) =>
  action.run(() => answer(api.DELETE('/task-types/{id}', byId(id))).then(types.reload));
</script>

<template>
  <section class="card stack" :aria-label="t('common.types')">
    <h2>{{ t('settings.typesOfTask') }}</h2>
    <PagedList :pages="types">
      <template #default="{ items }">
        <div v-for="type in items" :key="type.id" class="row">
          <p class="grow">
            {{ type.name }} <span class="small muted">{{ type.prefix }}1, {{ type.prefix }}2…</span>
          </p>
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('settings.editType', { type: type.name })"
            @click="editing = { ...type }"
            >{{ t('common.edit') }}</NButton
          >
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('common.removeType', { type: type.name })"
            @click="remove(type.id)"
            >{{ t('common.remove') }}</NButton
          >
        </div>
      </template>
      <template #empty
        ><p class="muted">{{ t('settings.noneYetTasksGetTypeField') }}</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="editing = { name: '', prefix: '' }">{{ t('common.addAType') }}</NButton>
    </div>
    <DialogForm
      v-if="editing"
      :title="t('settings.typeOfTask')"
      :confirm="t('common.save')"
      :send="save"
      @closed="editing = undefined"
    >
      <div class="fields">
        <TextField v-model="editing.name" :label="t('common.name')" :maxlength="200" required />
        <TextField
          v-model="editing.prefix"
          :label="t('settings.prefixOfItsCodes')"
          :maxlength="20"
          required
        />
      </div>
    </DialogForm>
  </section>
</template>
