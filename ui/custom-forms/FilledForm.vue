<script setup lang="ts">
import { NButton } from 'naive-ui';
import { nextTick, ref, useTemplateRef } from 'vue';
import { ApiProblem } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLeaveGuard } from '../common/use-leave-guard';
import AnswerList from '../forms/AnswerList.vue';
import FormFields from '../forms/FormFields.vue';
import type { Values } from '../forms/typed-answers';
import { useAnswering } from '../forms/use-answering';
import { t } from '../locales/i18n';

const props = defineProps<{
  form: Api['FilledForm'];
  save(body: { values: Values; seen?: Values }): Promise<unknown>;
}>();
/** The form as it was when filling in began. */
const opened = defineModel<Api['FilledForm']>('opened');
const [action, answers, opener] = [useAction(), useAnswering(), useTemplateRef('opener')];
const isContested = ref(false);
const mayDiscard = useLeaveGuard(() => answers.typed.size > 0, t('customForms.unsavedAnswers'));

async function close() {
  answers.clear();
  [opened.value, isContested.value, action.error] = [undefined, false, ''];
  await nextTick();
  opener.value?.$el.focus();
}

async function send() {
  try {
    await answers.send((values) => props.save({ values, seen: opened.value?.values }));
    await close();
  } catch (error) {
    await nextTick();
    // The other's answers are shown now, so the next save may replace them.
    isContested.value = error instanceof ApiProblem && error.problem.code === 'changed_meanwhile';
    const { form } = props;
    if (isContested.value) opened.value = form;
    else if (opened.value) opened.value = { ...opened.value, form: form.form };
    throw error;
  }
}

const cancel = async () => (await mayDiscard()) && close();
</script>

<template>
  <section class="card stack" :aria-label="form.name">
    <div class="row">
      <h2 class="grow">{{ form.name }}</h2>
      <span v-if="!form.applies" class="tag">{{ t('customForms.noLongerApplies') }}</span>
      <NButton v-if="form.canEdit && !opened" ref="opener" size="small" @click="opened = form">
        {{ t(form.savedAt ? 'customForms.change' : 'customForms.fillIn') }}
      </NButton>
    </div>
    <template v-if="opened">
      <FormFields
        :key="JSON.stringify(opened.form)"
        :form="opened.form"
        :values="opened.values"
        :answers="answers"
        :label="form.name"
      />
      <ProblemNote :text="action.error" />
      <template v-if="isContested">
        <p>{{ t('customForms.contested', { name: form.savedBy }) }}</p>
        <AnswerList :answers="form.answers" />
      </template>
      <div class="row">
        <NButton type="primary" :loading="action.busy" @click="action.run(send)">
          {{ t('common.save') }}
        </NButton>
        <NButton @click="cancel">{{ t('common.cancel') }}</NButton>
      </div>
    </template>
    <template v-else-if="form.savedAt">
      <AnswerList class="answers" :answers="form.answers" />
      <details v-if="form.earlier.length">
        <summary class="small">{{ t('customForms.earlier') }}</summary>
        <AnswerList :answers="form.earlier" />
      </details>
      <p class="small muted">
        {{ t('customForms.saved', { name: form.savedBy, time: formatInstant(form.savedAt) }) }}
      </p>
    </template>
    <p v-else class="muted">{{ t('customForms.notFilled') }}</p>
  </section>
</template>

<style scoped>
.answers {
  font-size: inherit;
}
</style>
