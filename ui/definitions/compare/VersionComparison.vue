<script setup lang="ts">
import Viewer from 'bpmn-js/lib/Viewer';
import { ref } from 'vue';
import espalier from '../../../definitions/espalier.moddle.json';
import EmptyState from '../../common/EmptyState.vue';
import { formatDay } from '../../common/format';
import LoadState from '../../common/LoadState.vue';
import { useLoad } from '../../common/use-load';
import { withLegalIds } from '../../diagram/legal-ids';
import { t } from '../../locales/i18n';
import { loadVersion } from '../load-version';
import { changesBetween } from './changes';
import ComparedDiagram from './ComparedDiagram.vue';
import { LOOKS } from './looks';

const props = defineProps<{ definitionKey: string; from: number; to: number }>();
const picked = ref('');

async function parsed(xml: string): Promise<object> {
  const viewer = new Viewer({ moddleExtensions: { espalier } });
  const moddle = viewer.get<{ fromXML(xml: string): Promise<{ rootElement: object }> }>('moddle');
  viewer.destroy();
  return (await moddle.fromXML(xml)).rootElement;
}

const comparison = useLoad(async () => {
  const load = (version: number) => loadVersion(props.definitionKey, version).then(withLegalIds);
  const [before, after] = await Promise.all([load(props.from), load(props.to)]);
  const order = Object.keys(LOOKS.value);
  const changes = changesBetween(await parsed(before), await parsed(after), formatDay).sort(
    (a, b) => order.indexOf(a.change) - order.indexOf(b.change),
  );
  return { before, after, changes };
});
</script>

<template>
  <LoadState v-slot="{ data: { before, after, changes } }" :load="comparison">
    <div class="diagrams">
      <ComparedDiagram
        v-model:picked="picked"
        :label="t('compare.versionFrom', { from })"
        :xml="before"
        :changes
      />
      <ComparedDiagram
        v-model:picked="picked"
        :label="t('compare.versionTo', { to })"
        :xml="after"
        :changes
      />
    </div>
    <table v-if="changes.length" class="table of-texts" :aria-label="t('compare.changes')">
      <thead>
        <tr>
          <th>{{ t('compare.element') }}</th>
          <th>{{ t('compare.property') }}</th>
          <th>{{ t('compare.versionFrom', { from }) }}</th>
          <th>{{ t('compare.versionTo', { to }) }}</th>
        </tr>
      </thead>
      <tbody
        v-for="{ id, change, title, kind, differences } in changes"
        :key="id"
        :class="{ picked: id === picked }"
      >
        <tr v-for="(each, index) in differences.length ? differences : [null]" :key="index">
          <td v-if="!index" :rowspan="differences.length || 1">
            <div class="row">
              <span class="tag" :class="LOOKS[change].colour">{{ LOOKS[change].word }}</span>
              <button class="as-link" type="button" @click="picked = id">{{ title }}</button>
              <span v-if="kind !== title" class="small muted">{{ kind }}</span>
            </div>
          </td>
          <template v-if="each">
            <td>{{ each.label }}</td>
            <td class="typed" :class="{ muted: !each.before }">
              {{ each.before || (change === 'changed' ? t('compare.notSet') : '') }}
            </td>
            <td class="typed" :class="{ muted: !each.after }">
              {{ each.after || (change === 'changed' ? t('compare.notSet') : '') }}
            </td>
          </template>
          <td v-else colspan="3" />
        </tr>
      </tbody>
    </table>
    <EmptyState v-else :title="t('compare.noDifferences')">{{
      t('compare.theseTwoVersionsSame')
    }}</EmptyState>
  </LoadState>
</template>

<style scoped>
.diagrams {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 480px), 1fr));
  gap: var(--space-3);
}
th:nth-child(2) {
  width: 18%;
}
.picked {
  background: var(--raised);
}
</style>
