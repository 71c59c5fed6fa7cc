<script setup lang="ts">
import { computed } from 'vue';
import { answer, api, byId } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import PickField from '../fields/PickField.vue';
import TaskGantt from '../gantt/TaskGantt.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import TaskPanel from '../tasks/TaskPanel.vue';

const listed = useQuery('projects');
const asked = useQuery('task');
const ids = computed({
  get: () => [...new Set(listed.value.split(',').filter(Boolean))],
  set: (picked) => (listed.value = picked.join()),
});

const plans = useLoad(async () => {
  const trees = await Promise.all(
    ids.value.map((id) => answer(api.GET('/projects/{id}/tasks', byId(id)))),
  );
  return {
    items: trees.flatMap((tree) => tree.items),
    dependencies: trees.flatMap((tree) => tree.dependencies),
    assignments: trees.flatMap((tree) => tree.assignments),
  };
}, listed);
onProjectChange(plans.reload, () => ids.value);

const optionOf = ({ id, code, name }: { id: string; code: string; name: string }) => ({
  value: id,
  label: `${code} ${name}`,
});
const known = computed(() => plans.data?.items.filter((task) => !task.parentId).map(optionOf));
const selected = computed(() => plans.data?.items.find((task) => task.id === asked.value));

async function find(q: string) {
  return (await answer(api.GET('/projects', { params: { query: { q, limit: 30 } } }))).items.map(
    optionOf,
  );
}
</script>

<template>
  <div class="page full">
    <PageHeader :title="t('projects.projectsInOneGantt')" />
    <PickField
      v-if="plans.data || plans.error"
      v-model="ids"
      :label="t('common.projects')"
      :placeholder="t('projects.pickProjects')"
      :find="find"
      :known="known"
    />
    <LoadState v-slot="{ data }" :load="plans">
      <div v-if="data.items.length" class="panes">
        <TaskGantt :plan="data" :selected="selected?.id" @select="asked = $event" />
        <aside v-if="selected" :aria-label="t('common.details')">
          <TaskPanel :key="selected.id" :task="selected" />
        </aside>
      </div>
      <EmptyState v-else :title="t('projects.noProjectsPicked')">{{
        t('projects.pickSomeAboveSee')
      }}</EmptyState>
    </LoadState>
  </div>
</template>

<style scoped>
.panes {
  display: flex;
  flex: 1;
  gap: var(--space-3);
  min-height: 400px;
}
.gantt {
  flex: 1;
  min-width: 0;
}
aside {
  width: 330px;
  overflow: auto;
}
@media (max-width: 1000px) {
  .panes {
    display: grid;
    grid-template: 60vh auto / minmax(0, 1fr);
  }
  aside {
    width: auto;
  }
}
</style>
