<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, API, api, byId } from '../api/client';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ShortList from '../common/ShortList.vue';
import { useLoad } from '../common/use-load';
import { inPlan } from '../projects/addresses';

const NOT_CARRIED = [
  'Tasks that you may not read, and links that leave this branch.',
  'Processes: their steps become ordinary tasks.',
  'Statuses, codes, types, tags, deliverables and baselines.',
  'Roles, and assignments that are disabled or may not log work.',
  'Costs, worklogs, issues, documents and the diary.',
];

const props = defineProps<{ id: string }>();
const task = useLoad(() => answer(api.GET('/tasks/{id}', byId(props.id))));
const address = (format: string) => `${API}/projects/${props.id}/export?format=${format}`;
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data }" :load="task">
      <PageHeader :title="`Export ${data.name}`">
        <LinkButton :to="inPlan(data)">Back to the plan</LinkButton>
      </PageHeader>
      <p>
        The file holds the outline, dates, milestones, links, progress, descriptions, assignments
        and working days. MS Project opens XML; MPX is for older tools.
      </p>
      <div class="row">
        <NButton tag="a" type="primary" :href="address('mspdi')" download>Download XML</NButton>
        <NButton tag="a" :href="address('mpx')" download>Download MPX</NButton>
      </div>
      <section class="stack tight">
        <h2>What can’t be carried</h2>
        <ShortList :lines="NOT_CARRIED" />
      </section>
    </LoadState>
  </div>
</template>
