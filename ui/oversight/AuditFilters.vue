<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { nameInWords } from '../../engine/audit/words';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import DayField from '../fields/DayField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import PersonField from './PersonField.vue';

defineProps<{ example?: Api['AuditEntry'] }>();
const [person, subject, act] = [useQuery('person'), useQuery('subject'), useQuery('act')];
const [area, from, to] = [useQuery('area'), useQuery('from'), useQuery('to')];
const areas = useAreas();
const acts = useLoad(() => answer(api.GET('/audit/acts')));

const actOptions = computed(() => {
  const known = (acts.data?.items ?? []).flatMap((each) => [each.split('.')[0] ?? '', each]);
  return [...new Set(['', ...known, act.value])].map((value) => ({
    value,
    label: value.includes('.')
      ? `\u2003${shipped(nameInWords(value))}`
      : shipped(nameInWords(value)) || t('common.any'),
  }));
});
const areaOptions = computed(() => [
  { value: '', label: t('common.any') },
  ...areas.allowing('audit.read').map((id) => ({ value: id ?? 'none', label: areas.nameOf(id) })),
]);
</script>

<template>
  <div class="fields bottom">
    <PersonField v-model="person" :known="example?.person" :placeholder="t('common.anybody')" />
    <SelectField v-model="act" :label="t('oversight.kindOfAct')" :options="actOptions" />
    <SelectField
      v-if="areas.exist"
      v-model="area"
      :label="t('common.area')"
      :options="areaOptions"
    />
    <DayField
      :model-value="from || null"
      :label="t('common.from')"
      @update:model-value="from = $event ?? ''"
    />
    <DayField
      :model-value="to || null"
      :label="t('common.to')"
      @update:model-value="to = $event ?? ''"
    />
  </div>
  <div v-if="subject" class="row">
    <p>
      {{
        t('oversight.onlyEntriesAbout', {
          subject: example?.subject.name ?? t('oversight.oneSubject'),
        })
      }}
    </p>
    <NButton size="tiny" @click="subject = ''">{{ t('oversight.showAllSubjects') }}</NButton>
  </div>
</template>
