<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import FormSettings from './FormSettings.vue';

const [action, confirm] = [useAction(), useConfirm()];
const forms = useLoad(() => answer(api.GET('/custom-forms')));
const editing = ref<{ form?: Api['CustomForm'] }>();

async function remove({ id, name, filled }: Api['CustomForm']) {
  const isSure = await confirm({
    title: t('dashboards.removeQuestion', { name }),
    text: filled ? t('customForms.removeText', { filled }, filled) : t('customForms.unused'),
    confirm: t('common.remove'),
    destructive: true,
  });
  if (!isSure) return;
  const params = { path: { id }, query: { withAnswers: String(filled > 0) } };
  await answer(api.DELETE('/custom-forms/{id}', { params })).finally(forms.reload);
}

async function closed() {
  await forms.reload();
  editing.value = undefined;
}
</script>

<template>
  <section class="card stack" :aria-label="t('customForms.title')">
    <h2>{{ t('customForms.title') }}</h2>
    <LoadState v-slot="{ data }" :load="forms">
      <p v-if="!data.items.length" class="muted">{{ t('customForms.none') }}</p>
      <div v-for="form in data.items" :key="form.id" class="row top">
        <div class="grow">
          <p>
            {{ form.name }}
            <span v-if="!form.isOn" class="tag">{{ t('customForms.off') }}</span>
          </p>
          <p class="small muted">
            {{ t(`customForms.${form.subject}`) }} ·
            <code v-if="form.condition">{{ form.condition }}</code>
            <template v-else>{{ t('customForms.always') }}</template>
          </p>
        </div>
        <NButton
          size="tiny"
          quaternary
          :disabled="!!editing"
          :aria-label="t('customForms.edit', { name: form.name })"
          @click="editing = { form }"
        >
          {{ t('common.edit') }}
        </NButton>
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('dashboards.removeWidget', { title: form.name })"
          @click="action.run(() => remove(form))"
        >
          {{ t('common.remove') }}
        </NButton>
      </div>
    </LoadState>
    <ProblemNote :text="action.error" />
    <FormSettings v-if="editing" :key="editing.form?.id" :form="editing.form" @closed="closed" />
    <div v-else>
      <NButton @click="editing = {}">{{ t('customForms.add') }}</NButton>
    </div>
  </section>
</template>
