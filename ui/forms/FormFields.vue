<script setup lang="ts">
/** A step's or a start's form. Give it a new `key` for another form. */
import { NButton } from 'naive-ui';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import type { Values } from './typed-answers';
import type { Answering } from './use-answering';
import type { showForm } from './viewer';

const props = defineProps<{
  form: Api['Form'];
  values: Values;
  answers: Answering;
  label: string;
}>();

const container = useTemplateRef('container');
const viewer = shallowRef<Awaited<ReturnType<typeof showForm>>>();
const loading = useAction();

async function load() {
  const { showForm } = await import('./viewer').catch(() => {
    throw new Error(t('forms.formCantLoaded'));
  });
  if (!container.value) return;
  const { form: schema, values, label } = props;
  viewer.value = await showForm(container.value, { schema, values, label }, props.answers.keep);
}

onMounted(() => loading.run(load));
onBeforeUnmount(() => viewer.value?.destroy());
watch([viewer, () => JSON.stringify(props.values)], () =>
  viewer.value?.fill(props.values, props.answers.typed),
);
watch([viewer, () => props.answers.faults], () => viewer.value?.mark(props.answers.faults));
</script>

<template>
  <div>
    <p v-if="loading.busy" class="muted" role="status">{{ t('forms.loadingTheForm') }}</p>
    <ProblemNote :text="loading.error">
      <NButton size="small" @click="loading.run(load)">{{ t('common.tryAgain') }}</NButton>
    </ProblemNote>
    <div ref="container" class="form-js answering" @submit.stop />
  </div>
</template>
