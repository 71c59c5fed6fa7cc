<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { isApprovalDefinition } from '../../engine/approvals/kinds';
import { answer, api } from '../api/client';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import DiagramViewer from '../diagram/DiagramViewer.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { definitionPage, PLAIN_PROJECT, startPage } from './addresses';
import DraftList from './DraftList.vue';
import FindingList from './FindingList.vue';
import { loadVersion } from './load-version';
import MissingRoles from './MissingRoles.vue';
import VersionTable from './VersionTable.vue';

const VersionComparison = defineAsyncComponent(() => import('./compare/VersionComparison.vue'));

const { definitionKey: key } = defineProps<{ definitionKey: string }>();
const session = useSession();
const [asked, from, to] = [useQuery('version'), useQuery('from'), useQuery('to')];

const definition = useLoad(() =>
  answer(api.GET('/definitions/{key}', { params: { path: { key } } })),
);
const versions = computed(() => definition.data?.versions ?? []);
const numbered = (number: unknown) =>
  versions.value.find(({ version }) => version === Number(number));
const shown = computed(() => numbered(asked.value) ?? numbered(definition.data?.version));
const isComparing = computed(() => !!from.value && !!to.value);
const options = computed(() =>
  versions.value.map(({ version }) => ({
    value: String(version),
    label: t('definitions.versionVersion', { version }),
  })),
);
const diagram = useLoad(
  async () => shown.value && loadVersion(key, shown.value.version),
  () => shown.value?.version,
);
</script>

<template>
  <div class="page" :class="{ comparing: isComparing }">
    <PageHeader :title="definition.data?.name ?? t('common.definition')">
      <template v-if="shown && !isComparing" #beside>
        <span class="tag">{{
          shown.retiredAt
            ? t('definitions.versionVersionRetired', { version: shown.version })
            : t('definitions.versionVersion', { version: shown.version })
        }}</span>
      </template>
      <LinkButton v-if="isComparing" :to="definitionPage(key)">{{
        t('definitions.backToTheDefinition')
      }}</LinkButton>
      <template v-else-if="shown">
        <LinkButton v-if="key !== PLAIN_PROJECT" :to="`${definitionPage(key).path}/insight`">{{
          t('common.insight')
        }}</LinkButton>
        <LinkButton
          v-if="session.can('definition.publish') && key !== PLAIN_PROJECT"
          :to="{ path: '/modeller', query: { key, version: shown.version } }"
        >
          {{ t('common.edit') }}
        </LinkButton>
        <LinkButton
          v-if="
            session.can('project.create') &&
            !isApprovalDefinition(key) &&
            !definition.data?.isRetired
          "
          :to="startPage(key)"
          primary
        >
          {{ t('common.startAProject') }}
        </LinkButton>
      </template>
    </PageHeader>
    <LoadState v-slot="{ data }" :load="definition">
      <template v-if="isComparing">
        <div class="row">
          <SelectField v-model="from" :label="t('definitions.compare')" :options="options" />
          <SelectField v-model="to" :label="t('common.with')" :options="options" />
        </div>
        <VersionComparison
          :key="`${from} ${to}`"
          :definition-key="key"
          :from="Number(from)"
          :to="Number(to)"
        />
      </template>
      <template v-else>
        <p v-if="data.isRetired" class="card">
          {{ t('definitions.everyVersionRetiredSo') }}
        </p>
        <p v-if="data.description" class="typed muted">{{ data.description }}</p>
        <LoadState v-slot="{ data: xml }" :load="diagram">
          <DiagramViewer class="drawing" :xml="xml" />
        </LoadState>
        <FindingList :findings="shown?.warnings ?? []" kind="warning" />
        <template v-if="session.can('definition.publish')">
          <MissingRoles :names="data.unknownRoles" @changed="definition.reload()" />
          <DraftList :definition-key="key" />
        </template>
        <VersionTable :definition="data" @changed="definition.reload()" />
      </template>
    </LoadState>
  </div>
</template>

<style scoped>
.comparing {
  max-width: none;
}
.drawing {
  height: 50vh;
  min-height: 280px;
}
</style>
