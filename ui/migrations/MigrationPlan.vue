<script setup lang="ts">
/** The mapping, and its dry run on each project. */
import { NButton } from 'naive-ui';
import { computed, reactive, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import MappingTable from './MappingTable.vue';

type Verdict = Api['DryRun']['items'][number];

const PAGE = 50;

const props = defineProps<{ versions: { key: string; from: number; to: number }; only: string }>();
const router = useRouter();
const action = useAction();
const confirm = useConfirm();
const mapping = ref<Record<string, string | null>>({});
const leftOut = reactive(new Set<string>());
const plan = shallowRef<Api['DryRun']>();
const checked = shallowRef(mapping.value);

const verdicts = usePages(async (cursor) => {
  const asked = mapping.value;
  const body = {
    ...props.versions,
    mapping: asked,
    processIds: props.only ? [props.only] : undefined,
  };
  const dry = await answer(
    api.POST('/migrations/check', { params: { query: { cursor, limit: PAGE } }, body }),
  );
  if (asked === mapping.value) [plan.value, checked.value] = [dry, asked];
  return dry;
}, mapping);

const isPicked = ({ id, problem }: Verdict) => !problem && !leftOut.has(id);
const picked = computed(() => verdicts.data?.items.filter(isPicked) ?? []);
/** Those on pages that nobody has opened go too, as long as none was left out by hand. */
const takesAll = computed(() => !!verdicts.data?.next && !leftOut.size);
const count = computed(() => (takesAll.value ? (plan.value?.total ?? 0) : picked.value.length));

function changesOf({ added, dropped }: Verdict): string[] {
  const part = (words: string, tasks: { name: string }[]) =>
    tasks.length ? `${words}: ${tasks.map((task) => task.name).join(', ')}` : [];
  return [
    part(
      t('migrations.added'),
      added.filter((task) => task.status !== 'skipped'),
    ),
    part(
      t('migrations.addedButAlreadyPassed'),
      added.filter((task) => task.status === 'skipped'),
    ),
    part(
      t('migrations.dropped'),
      dropped.filter((task) => !task.isKept),
    ),
    part(
      t('migrations.droppedKeptClosedTask'),
      dropped.filter((task) => task.isKept),
    ),
  ].flat();
}

async function migrate() {
  const title = counted(count.value, 'migrations.migrateProjectsToVersionQuestion', {
    to: props.versions.to,
  });
  const text = t('migrations.eachCheckedAgainWhen');
  if (!(await confirm({ title, text, confirm: t('migrations.migrate') }))) return;
  const processIds = takesAll.value ? undefined : picked.value.map((verdict) => verdict.id);
  const body = { ...props.versions, mapping: mapping.value, processIds };
  await router.push(`/migrations/${(await answer(api.POST('/migrations', { body }))).id}`);
}
</script>

<template>
  <MappingTable v-if="plan" v-model="mapping" :plan="plan" />
  <section class="stack" :aria-label="t('migrations.dryRun')">
    <h2>{{ t('migrations.dryRun') }}</h2>
    <PagedList :pages="verdicts">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.project') }}</th>
              <th>{{ t('migrations.whatWouldHappen') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="verdict in items" :key="verdict.id">
              <td>
                <input
                  type="checkbox"
                  :checked="isPicked(verdict)"
                  :disabled="!!verdict.problem"
                  :aria-label="t('migrations.migrateName', { name: verdict.name })"
                  @change="leftOut.delete(verdict.id) || leftOut.add(verdict.id)"
                />
                <RouterLink :to="`/instances/${verdict.id}`">{{ verdict.name }}</RouterLink>
              </td>
              <td>
                <p v-if="verdict.problem">
                  <span class="tag status-failed">{{ t('migrations.inTheWay') }}</span>
                  {{ said(verdict.problem) }}
                </p>
                <p v-else-if="!changesOf(verdict).length" class="muted">
                  {{ t('migrations.keepsAllTasksGains') }}
                </p>
                <p v-for="line in changesOf(verdict)" :key="line">{{ line }}</p>
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState :title="t('migrations.nothingToMigrate')">{{
          t('migrations.noProjectManageRuns', { from: versions.from })
        }}</EmptyState>
      </template>
    </PagedList>
  </section>
  <ProblemNote :text="action.error" />
  <div v-if="plan?.total">
    <NButton
      type="primary"
      :disabled="!count || checked !== mapping"
      :loading="action.busy"
      @click="action.run(migrate)"
    >
      {{ counted(count, 'migrations.migrateNumberProjects') }}
    </NButton>
  </div>
</template>

<style scoped>
input {
  margin-right: var(--space-2);
}
</style>
