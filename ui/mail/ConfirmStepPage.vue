<script setup lang="ts">
/** Where a mail's button leads. Opening it presses nothing, since link scanners open it too. */
import { answer, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import StepCard from '../steps/StepCard.vue';

const props = defineProps<{ id: string }>();
const press = useQuery('press');

async function find(): Promise<{ step?: Api['Step']; reason?: string }> {
  try {
    return { step: await answer(api.GET('/steps/{id}', byId(props.id))) };
  } catch (error) {
    const isAnswer = error instanceof ApiProblem && [404, 409].includes(error.problem.status ?? 0);
    if (!isAnswer) throw error;
    return { reason: error.message };
  }
}
const found = useLoad(find, () => props.id);
onProjectChange(found.reload);

function advice({ outcomes, multiple }: Api['Step']): string {
  const label = outcomes.find(({ id }) => id === press.value)?.label;
  if (!label) return t('steps.buttonGone');
  return t('steps.confirmHint', { label: multiple ? t('steps.goOn') : label });
}
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('steps.confirm')">
      <LinkButton to="/steps">{{ t('shell.steps') }}</LinkButton>
    </PageHeader>
    <LoadState v-slot="{ data: { step, reason } }" :load="found">
      <template v-if="step">
        <p v-if="press" role="status">{{ advice(step) }}</p>
        <StepCard :key="`${step.id} ${press}`" :step="step" :proposed="press" show-project />
      </template>
      <EmptyState v-else :title="t('steps.nothingToPress')">{{ reason }}</EmptyState>
    </LoadState>
  </div>
</template>
