<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const classes = useLoad(() => answer(api.GET('/worklog-classes')));
const removal = useAction();
const draft = ref<{ id?: string; name: string; isFinal: boolean }>();

async function save({ id, ...body }: NonNullable<typeof draft.value>) {
  if (id) await answer(api.PATCH('/worklog-classes/{id}', { ...byId(id), body }));
  else await answer(api.POST('/worklog-classes', { body }));
  await classes.reload();
}

async function remove(id: string) {
  await answer(api.DELETE('/worklog-classes/{id}', byId(id)));
  await classes.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('time.classesOfWork')">
    <h2>{{ t('time.classesOfWork') }}</h2>
    <LoadState v-slot="{ data }" :load="classes">
      <p v-if="!data.items.length" class="muted">{{ t('time.noneYet') }}</p>
      <div v-for="each in data.items" :key="each.id" class="row">
        <p class="grow">
          {{ each.name }} <span v-if="each.isFinal" class="tag">{{ t('time.final') }}</span>
        </p>
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('common.editName', { name: each.name })"
          @click="draft = { ...each }"
          >{{ t('common.edit') }}</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('common.removeName', { name: each.name })"
          @click="removal.run(() => remove(each.id))"
          >{{ t('common.remove') }}</NButton
        >
      </div>
    </LoadState>
    <ProblemNote :text="removal.error" />
    <div>
      <NButton @click="draft = { name: '', isFinal: false }">{{ t('time.addAClass') }}</NButton>
    </div>
    <DialogForm
      v-if="draft"
      :title="t('time.classOfWork')"
      :confirm="t('common.save')"
      :send="async () => draft && save(draft)"
      @closed="draft = undefined"
    >
      <TextField v-model="draft.name" :label="t('common.name')" :maxlength="200" required focused />
      <CheckField v-model="draft.isFinal" :label="t('time.finalOnlyManagersGive')" />
    </DialogForm>
  </section>
</template>
