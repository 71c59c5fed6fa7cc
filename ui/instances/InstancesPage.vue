<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { counted, formatDays } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import { onProjectChange } from '../live/store';
import { useSession } from '../session/store';

const VIEWS = [
  { value: 'running', label: 'Running' },
  { value: 'incidents', label: 'With incidents' },
  { value: 'ended', label: 'Ended' },
  { value: 'all', label: 'All' },
] as const;
const NAMED_STEPS = 3;

const session = useSession();
const [show, q, key, version] = [
  useQuery('show', 'running'),
  useQuery('q'),
  useQuery('key'),
  useQuery('version'),
];
const instances = usePages(
  (cursor) => {
    const query = {
      cursor,
      q: q.value,
      key: key.value,
      version: Number(version.value) || undefined,
      show: VIEWS.find((view) => view.value === show.value)?.value,
    };
    return answer(api.GET('/processes', { params: { query } }));
  },
  ...[show, q, key, version],
);
onProjectChange(instances.reload);

const stepsOf = (names: string[]) =>
  names.slice(0, NAMED_STEPS).join(', ') + (names.length > NAMED_STEPS ? '…' : '');
</script>

<template>
  <div class="page">
    <PageHeader title="Instances">
      <SearchField v-model="q" label="Find by name or key" />
      <SelectField v-model="show" label="Show" hide-label :options="VIEWS" />
      <LinkButton v-if="session.can('definition.publish')" to="/migrations">Migrations</LinkButton>
    </PageHeader>
    <p v-if="key">
      Only those of “{{ instances.data?.items[0]?.definition.name ?? key }}”{{
        version && `, version ${version}`
      }}.
      <RouterLink to="/instances">Show every definition’s</RouterLink>
    </p>
    <PagedList :pages="instances">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Name</th>
              <th>Status</th>
              <th class="wide-only">Open steps</th>
              <th class="wide-only">Definition</th>
              <th class="wide-only">Dates</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="item in items" :key="item.id">
              <td>
                <span class="muted">{{ item.code }}</span>
                {{ ' ' }}
                <RouterLink :to="`/instances/${item.id}`">{{ item.name }}</RouterLink>
              </td>
              <td>
                <div class="row">
                  <StatusTag :status="item.status" />
                  <span v-if="item.incidents" class="tag status-failed">{{
                    counted(item.incidents, 'incident')
                  }}</span>
                </div>
              </td>
              <td class="wide-only">{{ stepsOf(item.openSteps) }}</td>
              <td class="wide-only">
                {{ item.definition.name }} <span class="muted">v{{ item.definition.version }}</span>
              </td>
              <td class="wide-only tight">{{ formatDays(item.start, item.end) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No instances here">
          A project that is started from a definition appears here. Try another name, or show all.
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
