<script setup lang="ts">
import { answer, api } from '../api/client';
import type { Task } from '../api/types';
import { formatInstant, listed } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import AnswerList from '../forms/AnswerList.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { shipped } from '../locales/said';

const ENDINGS = {
  completed: t('tasks.completed'),
  rewound: t('tasks.withdrawnByARewind'),
  interrupted: t('tasks.interrupted'),
  cancelled: t('tasks.cutOff'),
};

const props = defineProps<{ task: Task }>();
const passes = usePages((cursor) =>
  answer(
    api.GET('/tasks/{id}/passes', { params: { path: { id: props.task.id }, query: { cursor } } }),
  ),
);
onProjectChange(passes.reload, props.task.projectId);
</script>

<template>
  <section class="stack tight" :aria-label="t('common.passes')">
    <h3>{{ t('common.passes') }}</h3>
    <PagedList :pages="passes">
      <template #default="{ items }">
        <ol class="stack">
          <li v-for="pass in items" :key="pass.id" class="pass stack tight">
            <p>
              <strong>{{ t('tasks.passNumber', { number: pass.number }) }}</strong>
              {{ pass.endedAs ? ENDINGS[pass.endedAs] : t('tasks.open') }}
              <span class="small muted">{{ formatInstant(pass.closedAt ?? pass.openedAt) }}</span>
            </p>
            <div v-for="(press, index) in pass.presses" :key="index">
              <p :title="formatInstant(press.at)">
                <RichText message="tasks.personPressedLabel">
                  <template #person>{{ press.person?.name ?? t('common.somebody') }}</template>
                  <template #label
                    ><em>{{ shipped(press.label) }}</em></template
                  >
                </RichText>
                <template v-if="press.onBehalfOf.length">
                  {{
                    ` ${t('tasks.forOnBehalfOf', {
                      onBehalfOf: listed(press.onBehalfOf.map(({ name }) => name)),
                    })}`
                  }}</template
                >
              </p>
              <p v-if="press.comment" class="typed muted">“{{ press.comment }}”</p>
              <AnswerList :answers="press.answers" />
            </div>
          </li>
        </ol>
      </template>
      <template #empty
        ><p class="muted">{{ t('tasks.processHasntComeHere') }}</p></template
      >
    </PagedList>
  </section>
</template>

<style scoped>
.pass {
  padding-left: var(--space-2);
  border-left: 2px solid var(--line);
}
</style>
