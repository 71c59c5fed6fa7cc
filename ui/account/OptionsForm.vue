<script setup lang="ts">
import { computed, ref } from 'vue';
import { DATE_FORMATS, writeDay } from '../../engine/typed/days';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { languages, speak } from '../locales/language';
import { type Options, useSession } from '../session/store';
import HomePageField from './HomePageField.vue';
import TimeZoneField from './TimeZoneField.vue';

defineProps<{ me: Api['Me'] }>();
const session = useSession();

const offered = computed(() => [
  { value: 'auto', label: t('options.browsers') },
  ...languages.value.map(({ code, name }) => ({ value: code, label: name })),
]);
const formats = computed(() =>
  DATE_FORMATS.map((value) => ({
    value,
    label: value === 'auto' ? t('options.browsers') : writeDay('2030-12-31', value),
  })),
);
const themes = computed(() =>
  (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`options.${value}`) })),
);

const problem = ref('');
const failures = ref(0);
let saving = Promise.resolve();

/** One after another, so that a quick second choice is neither dropped nor overtaken. */
function choose(options: Options) {
  saving = saving.then(async () => {
    try {
      await session.setOptions(options);
      if (options.language) await speak(options.language);
      problem.value = '';
    } catch (error) {
      problem.value = (error as Error).message;
      failures.value++;
    }
  });
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('options.title') }}</h2>
    <!-- Drawn anew after a failure, to show what is stored. -->
    <div :key="failures" class="options">
      <div class="stack tight">
        <SelectField
          :label="t('options.language')"
          :options="offered"
          :model-value="me.language"
          @update:model-value="choose({ language: $event })"
        />
        <p class="small muted">{{ t('options.languageHint') }}</p>
      </div>
      <TimeZoneField :zone="me.timeZone" @chosen="choose({ timeZone: $event })" />
      <SelectField
        :label="t('options.dateFormat')"
        :options="formats"
        :model-value="me.dateFormat"
        @update:model-value="choose({ dateFormat: $event })"
      />
      <SelectField
        :label="t('options.theme')"
        :options="themes"
        :model-value="me.theme"
        @update:model-value="choose({ theme: $event })"
      />
      <HomePageField :path="me.homePage" @chosen="choose({ homePage: $event })" />
    </div>
    <ProblemNote :text="problem" />
  </section>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
  gap: var(--space-3);
}
</style>
