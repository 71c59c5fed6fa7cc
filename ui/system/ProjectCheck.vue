<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, onUnmounted, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatNumber } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

type Faulty = Api['Consistency']['faulty'][number];

const [checking, repairing] = [useAction(), useAction()];
const [confirm, message] = [useConfirm(), useMessage()];
const faulty = ref<Faulty[]>([]);
const progress = ref<{ checked: number; total: number }>();
let isLeft = false;
onUnmounted(() => (isLeft = true));

async function check() {
  [faulty.value, progress.value] = [[], undefined];
  let [cursor, checked]: [string | undefined, number] = [undefined, 0];
  do {
    const query: { cursor?: string } = { cursor };
    const batch = await answer(api.GET('/system/consistency', { params: { query } }));
    faulty.value.push(...batch.faulty);
    progress.value = { checked: (checked += batch.checked), total: batch.total };
    cursor = batch.next ?? undefined;
  } while (cursor && !isLeft);
}

const summary = computed(() => {
  if (!progress.value || checking.error) return '';
  const { length } = faulty.value;
  const [checked, total] = [progress.value.checked, progress.value.total].map(formatNumber);
  if (checking.busy) return t('system.checking', { checked, total });
  return t(length ? 'system.checked' : 'system.allAgree', { checked, faulty: length });
});

async function repair({ id, name }: Faulty) {
  const question = { title: t('system.repairTitle', { name }), text: t('system.repairText') };
  if (!(await confirm({ ...question, confirm: t('system.repair') }))) return;
  await answer(api.POST('/projects/{id}/repair', byId(id)));
  faulty.value = faulty.value.filter((project) => project.id !== id);
  message.success(t('system.repaired', { name }));
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('system.projects') }}</h2>
    <p class="muted">{{ t('system.projectsPurpose') }}</p>
    <div class="row">
      <NButton :loading="checking.busy" @click="checking.run(check)">
        {{ t('system.checkProjects') }}
      </NButton>
      <p role="status">{{ summary }}</p>
    </div>
    <ProblemNote :text="checking.error || repairing.error" />
    <div v-for="project in faulty" :key="project.id" class="box stack tight faulty">
      <div class="row">
        <RouterLink class="grow" :to="`/projects/${project.id}`">{{ project.name }}</RouterLink>
        <NButton
          size="small"
          :aria-label="t('system.repairOne', { name: project.name })"
          @click="repairing.run(() => repair(project))"
        >
          {{ t('system.repair') }}
        </NButton>
      </div>
      <p v-for="({ text }, index) in project.faults" :key="index" class="typed">{{ said(text) }}</p>
    </div>
  </section>
</template>

<style scoped>
.faulty {
  padding: var(--space-3);
}
</style>
