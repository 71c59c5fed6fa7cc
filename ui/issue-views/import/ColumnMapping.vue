<script setup lang="ts">
/** What each column is imported as, and what its unknown words stand for. */
import { computed } from 'vue';
import { IMPORT_FIELDS, type ImportField } from '../../../engine/issues/import/fields';
import type { Api } from '../../api/types';
import SelectField from '../../fields/SelectField.vue';
import { useIssueSettings } from '../../issues/store';
import { SEVERITY_OPTIONS } from '../../issues/words';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import type { Choices } from './use-import';

const { read } = defineProps<{ read: Api['IssueImportPreview'] }>();
const choices = defineModel<Choices>({ required: true });
const settings = useIssueSettings();

const FIELDS = Object.entries({ '': t('issueImport.leftOut'), ...IMPORT_FIELDS }).map(
  ([value, label]) => ({ value: value as ImportField | '', label: shipped(label) }),
);
const fields = computed(
  () => choices.value.columns ?? read.columns.map(({ field }) => field ?? ''),
);

/** The column that had the field loses it. */
function map(index: number, field: ImportField | '') {
  choices.value.columns = fields.value.map((had, at) => {
    if (at === index) return field;
    return had === field && field !== 'tags' ? '' : had;
  });
}

const statuses = computed(() =>
  settings.statuses.map(({ name }) => ({ value: name, label: shipped(name) })),
);
const words = computed(() =>
  (['statuses', 'severities'] as const).flatMap((kind) =>
    read.unknown[kind].map((word) => ({
      ...{
        kind,
        word,
        label:
          kind === 'statuses'
            ? t('issueImport.statusForWord', { word })
            : t('issueImport.severityForWord', { word }),
      },
      options: [
        { value: '', label: t('issueImport.chooseOne') },
        ...(kind === 'statuses' ? statuses.value : SEVERITY_OPTIONS.value),
      ],
    })),
  ),
);
</script>

<template>
  <section class="card stack" :aria-label="t('issueImport.columns')">
    <h2>
      {{
        read.source
          ? t('issueImport.columnsAsNamesThem', { source: read.source })
          : t('issueImport.columns')
      }}
    </h2>
    <div class="columns">
      <template v-for="({ header, example }, at) in read.columns" :key="at">
        <div v-if="example || fields[at]">
          <SelectField
            :model-value="fields[at] ?? ''"
            :label="header"
            :options="FIELDS"
            @update:model-value="map(at, $event)"
          />
          <p class="example small muted" :title="example">{{ example }}</p>
        </div>
      </template>
    </div>
    <template v-if="words.length">
      <h2>{{ t('issueImport.wordsEspalierDoesntKnow') }}</h2>
      <div class="columns">
        <SelectField
          v-for="{ kind, word, label, options } in words"
          :key="label"
          :model-value="choices[kind].get(word) ?? ''"
          :label="label"
          :options="options"
          @update:model-value="choices[kind].set(word, $event)"
        />
      </div>
    </template>
  </section>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: var(--space-3);
  align-items: end;
}
.example {
  min-height: 18px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
