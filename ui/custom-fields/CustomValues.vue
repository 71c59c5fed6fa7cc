<script setup lang="ts">
/** The custom fields on the page of a task, an issue or a resource. Without any, it shows nothing. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatDay, formatLocale } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import FactList from '../people/FactList.vue';
import ValuesDialog from './ValuesDialog.vue';

type Field = Api['CustomValues']['fields'][number];

const props = defineProps<{ of: 'tasks' | 'issues' | 'people'; id: string }>();
const emit = defineEmits<{ saved: [] }>();
const path = `/${props.of}/{id}/custom-values` as const;
const load = useLoad(
  () => answer(api.GET(path, byId(props.id))),
  () => props.id,
);
const isEditing = ref(false);

function inWords({ kind, shown }: Field) {
  if (typeof shown === 'number')
    return shown.toLocaleString(formatLocale.value, { maximumSignificantDigits: 15 });
  return shown && kind === 'date' ? formatDay(shown) : shown;
}
const facts = computed(() =>
  (load.data?.fields ?? [])
    .filter(({ value }) => value !== null)
    .map((field) => ({
      label: field.name,
      text: inWords(field),
      to: field.kind === 'person' ? `/people/${field.value}` : undefined,
    })),
);

async function edit() {
  await load.reload();
  isEditing.value = true;
}

async function save(values: Record<string, Field['value']>) {
  load.data = await answer(api.PATCH(path, { ...byId(props.id), body: { values } }));
  emit('saved');
}
</script>

<template>
  <section
    v-if="load.error || facts.length || (load.data?.canEdit && load.data.fields.length)"
    class="card stack"
    :aria-label="t('customFields.title')"
  >
    <header class="row">
      <h2 class="grow">{{ t('customFields.title') }}</h2>
      <NButton v-if="load.data?.canEdit" size="small" @click="edit">
        {{ t('customFields.fillIn') }}
      </NButton>
    </header>
    <ProblemNote :text="load.error" />
    <FactList v-if="facts.length" :facts="facts" />
    <p v-else-if="load.data" class="muted">{{ t('customFields.empty') }}</p>
    <ValuesDialog
      v-if="isEditing && load.data"
      :fields="load.data.fields"
      :save="save"
      @closed="isEditing = false"
    />
  </section>
</template>
