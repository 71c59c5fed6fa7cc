<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useAreas } from '../access/areas';
import type { Api } from '../api/types';
import { formatNumber } from '../common/format';
import { formatMoney } from '../costs/money';
import { t } from '../locales/i18n';
import FactList from './FactList.vue';
import { type Fact, mailTo } from './facts';
import PersonAvatar from './PersonAvatar.vue';
import PhotoDialog from './photo/PhotoDialog.vue';

const { person } = defineProps<{ person: Api['PersonDetail'] }>();
const emit = defineEmits<{ changed: [] }>();
const areas = useAreas();
const isChangingPhoto = ref(false);

const terms = (): Fact[] => [
  { label: t('common.login'), text: person.login },
  {
    label: t('common.hourlyCost'),
    text: typeof person.hourlyCost === 'number' ? formatMoney(person.hourlyCost) : undefined,
  },
  {
    label: t('people.hoursPerDay'),
    text:
      typeof person.hoursPerDay === 'number'
        ? formatNumber(person.hoursPerDay)
        : t('common.theCompanys'),
  },
];

const facts = computed((): Fact[] => [
  { label: t('people.jobTitle'), text: person.jobTitle },
  {
    label: t('people.partOf'),
    text: person.within.map(({ name }) => name).join(' › '),
    to: `/people/${person.parentId}`,
  },
  { label: t('people.manager'), text: person.managerName, to: `/people/${person.managerId}` },
  mailTo(t('common.email'), person.email),
  { label: t('common.area'), text: areas.exist ? areas.nameOf(person.areaId) : null },
  ...(person.can.manage ? terms() : []),
]);
</script>

<template>
  <div class="summary row top">
    <div class="stack tight portrait">
      <PersonAvatar :person="person" :size="96" />
      <NButton v-if="person.can.editContacts" size="tiny" @click="isChangingPhoto = true">
        {{ t('people.changePhoto') }}
      </NButton>
    </div>
    <div v-if="person.can.see" class="grow stack">
      <FactList :facts="facts" />
      <div v-if="person.tags?.length" class="row" role="group" :aria-label="t('people.tagged')">
        <RouterLink
          v-for="tag in person.tags"
          :key="tag"
          class="tag"
          :to="{ path: '/people', query: { tag } }"
          >{{ tag }}</RouterLink
        >
      </div>
    </div>
    <p v-else class="grow muted">
      {{ t('people.onlyTheirColleaguesThose') }}
    </p>
    <PhotoDialog
      v-if="isChangingPhoto"
      :person="person"
      @changed="emit('changed')"
      @closed="isChangingPhoto = false"
    />
  </div>
</template>

<style scoped>
.summary {
  gap: var(--space-5);
}
.portrait {
  gap: var(--space-2);
  justify-items: center;
}
.tag {
  white-space: normal;
}
</style>
