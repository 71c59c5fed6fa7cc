<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, API, api, byId } from '../api/client';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ShortList from '../common/ShortList.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';

const NOT_CARRIED = [
  t('exchange.tasksMayNotRead'),
  t('exchange.processesTheirStepsBecome'),
  t('exchange.statusesCodesTypesTags'),
  t('exchange.rolesAssignmentsDisabledMay'),
  t('exchange.costsWorklogsIssuesDocuments'),
];

const props = defineProps<{ id: string }>();
const task = useLoad(() => answer(api.GET('/tasks/{id}', byId(props.id))));
const address = (format: string) => `${API}/projects/${props.id}/export?format=${format}`;
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data }" :load="task">
      <PageHeader :title="t('exchange.exportName', { name: data.name })">
        <LinkButton :to="inPlan(data)">{{ t('exchange.backToThePlan') }}</LinkButton>
      </PageHeader>
      <p>
        {{ t('exchange.fileHoldsOutlineDates') }}
      </p>
      <div class="row">
        <NButton tag="a" type="primary" :href="address('mspdi')" download>{{
          t('exchange.downloadXml')
        }}</NButton>
        <NButton tag="a" :href="address('mpx')" download>{{ t('exchange.downloadMpx') }}</NButton>
      </div>
      <section class="stack tight">
        <h2>{{ t('exchange.whatCantBeCarried') }}</h2>
        <ShortList :lines="NOT_CARRIED" />
      </section>
    </LoadState>
  </div>
</template>
