<script setup lang="ts">
/** A person's absences and deputies. Whoever may not edit them learns only of today's. */
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatDays } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import AbsenceDays from './AbsenceDays.vue';
import AbsenceDialog from './AbsenceDialog.vue';
import { awayInWords, fetchAbsences } from './absences';

const { person } = defineProps<{ person: { id: string; name: string } }>();
const [action, confirm] = [useAction(), useConfirm()];
const past = ref(false);
const editing = ref<{ absence?: Api['Absence'] }>();

const facts = shallowRef<Awaited<ReturnType<typeof fetchAbsences>>>();
const absences = usePages(
  async (cursor) =>
    (facts.value = await fetchAbsences(person.id, { cursor, past: String(past.value) })),
  () => person.id,
  past,
);
const away = computed(() => facts.value?.away);

const daysOf = ({ firstDay, lastDay }: Api['Absence']) => formatDays(firstDay, lastDay);
const deputyOf = ({ deputy }: Api['Absence']) =>
  deputy ? t('absences.withDeputy', { name: deputy.name }) : t('absences.noDeputy');

async function remove(absence: Api['Absence']) {
  const isSure = await confirm({
    title: t('absences.removeTitle'),
    text: `${daysOf(absence)} · ${deputyOf(absence)}`,
    confirm: t('common.remove'),
    destructive: true,
  });
  if (isSure) await answer(api.DELETE('/absences/{id}', byId(absence.id))).finally(absences.reload);
}
</script>

<template>
  <section
    v-if="facts ? facts.canEdit : absences.error"
    class="card stack"
    :aria-label="t('absences.of', { name: person.name })"
  >
    <div class="row">
      <h2 class="grow">{{ t('absences.title') }}</h2>
      <CheckField v-if="facts" v-model="past" class="small" :label="t('absences.past')" />
    </div>
    <PagedList :pages="absences">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="each in items" :key="each.id" class="row top">
            <div class="grow">
              <p><AbsenceDays :days="each" /></p>
              <p class="small muted">{{ deputyOf(each) }}</p>
              <p v-if="each.hindrance && !past" class="hindrance small">
                {{ t(`absences.${each.hindrance}`, { name: each.deputy?.name }) }}
              </p>
              <p v-if="each.note" class="quote">{{ each.note }}</p>
            </div>
            <NButton
              size="tiny"
              :aria-label="t('absences.editOne', { days: daysOf(each) })"
              @click="editing = { absence: each }"
            >
              {{ t('common.edit') }}
            </NButton>
            <NButton
              size="tiny"
              :aria-label="t('absences.removeOne', { days: daysOf(each) })"
              @click="action.run(() => remove(each))"
            >
              {{ t('common.remove') }}
            </NButton>
          </li>
        </ul>
      </template>
      <template #empty>
        <p class="muted">{{ t(past ? 'absences.nonePast' : 'absences.none') }}</p>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <div v-if="facts">
      <NButton @click="editing = {}">{{ t('absences.add') }}</NButton>
    </div>
    <template v-if="facts?.standsInFor.length">
      <h3>{{ t('absences.standsInFor') }}</h3>
      <ul class="stack">
        <li v-for="each in facts.standsInFor" :key="each.id">
          <p>{{ each.person.name }} · <AbsenceDays :days="each" /></p>
          <p v-if="each.note" class="quote">{{ each.note }}</p>
        </li>
      </ul>
    </template>
    <AbsenceDialog
      v-if="editing"
      :person-id="person.id"
      :absence="editing.absence"
      @saved="absences.reload"
      @closed="editing = undefined"
    />
  </section>
  <p v-else-if="away" class="quote">{{ awayInWords(person, away.until, away.deputy) }}</p>
</template>

<style scoped>
.hindrance {
  color: var(--suspended);
}
</style>
