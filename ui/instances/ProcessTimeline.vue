<script setup lang="ts">
import { answer, api } from '../api/client';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import ExportButton from '../export/ExportButton.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { said, shipped } from '../locales/said';

const props = defineProps<{ id: string; projectId: string }>();
const entries = usePages((cursor) =>
  answer(
    api.GET('/processes/{id}/timeline', { params: { path: { id: props.id }, query: { cursor } } }),
  ),
);
onProjectChange(entries.reload, props.projectId);

const MARKS: Record<string, { word: string; status: string } | undefined> = {
  rewind: { word: t('instances.rewind'), status: 'suspended' },
  incident: { word: t('common.incident'), status: 'failed' },
  steering: { word: t('instances.byHand'), status: 'active' },
};
</script>

<template>
  <section class="stack" :aria-label="t('instances.timeline')">
    <div class="row">
      <h2 class="grow">{{ t('instances.timeline') }}</h2>
      <ExportButton list="timeline" :query="{ id }" />
    </div>
    <PagedList :pages="entries">
      <template #default="{ items }">
        <table class="table">
          <tbody>
            <tr v-for="entry in items" :key="entry.id">
              <td class="muted small when">{{ formatInstant(entry.at) }}</td>
              <td class="what">
                <span
                  v-if="MARKS[entry.type]"
                  class="tag"
                  :class="`status-${MARKS[entry.type]?.status}`"
                  >{{ MARKS[entry.type]?.word }}</span
                >
                {{
                  entry.button
                    ? t('instances.textWithButton', {
                        text: said(entry.text),
                        button: shipped(entry.button),
                      })
                    : said(entry.text)
                }}
                <p v-if="entry.comment" class="quote">{{ entry.comment }}</p>
              </td>
              <td class="muted tight wide-only">
                {{ entry.button || /steering|start/.test(entry.type) ? entry.person : '' }}
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty
        ><p class="muted">{{ t('instances.itHasntBegunYet') }}</p></template
      >
    </PagedList>
  </section>
</template>

<style scoped>
.when {
  width: 150px;
}
.what {
  overflow-wrap: anywhere;
}
</style>
