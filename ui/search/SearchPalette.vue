<script setup lang="ts">
import { NModal } from 'naive-ui';
import { computed, nextTick, ref, useId, watch } from 'vue';
import { useRouter } from 'vue-router';
import { LIMITS } from '../../engine/limits';
import { PREFIXES } from '../../engine/search/types';
import ProblemNote from '../common/ProblemNote.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import ResultRow from './ResultRow.vue';
import { type Result, useResults } from './use-results';

const emit = defineEmits<{ closed: [] }>();
const [router, id] = [useRouter(), useId()];
const [typed, at, copied] = [ref(''), ref(0), ref('')];
const { load, isCurrent } = useResults(typed);
const results = computed(() => load.data?.sections.flatMap((each) => each.results) ?? []);
const active = computed(() => results.value[at.value]);
const idOf = (result: Result) => `${id}-${results.value.indexOf(result)}`;

function open(result?: Result) {
  if (!result) return;
  emit('closed');
  void router.push(result.path);
}

// Enter may come before the answer to what has just been typed.
let opensFirst = false;
watch(typed, () => (opensFirst = false));
watch(results, () => {
  at.value = 0;
  if (opensFirst && isCurrent.value) open(active.value);
});
function enter() {
  if (isCurrent.value) open(active.value);
  else opensFirst = true;
}

async function move(by: number) {
  at.value = (at.value + by + results.value.length) % (results.value.length || 1);
  await nextTick();
  document.getElementById(`${id}-${at.value}`)?.scrollIntoView({ block: 'nearest' });
}

/** Without HTTPS there is no clipboard, but the reference can still be selected. */
async function copy(reference = '') {
  await navigator.clipboard?.writeText(reference).then(
    () => (copied.value = reference),
    () => {},
  );
}
</script>

<template>
  <NModal show @esc="emit('closed')" @mask-click="emit('closed')">
    <div class="palette box" role="dialog" aria-modal="true" :aria-label="t('search.search')">
      <input
        v-model="typed"
        role="combobox"
        :aria-label="t('search.searchGoScreen')"
        :placeholder="t('search.searchGoScreen')"
        autocomplete="off"
        autocapitalize="off"
        :maxlength="LIMITS.searchCharacters"
        :aria-expanded="results.length > 0"
        :aria-controls="id"
        :aria-activedescendant="active && idOf(active)"
        @keydown.down.prevent="move(1)"
        @keydown.up.prevent="move(-1)"
        @keydown.enter.exact.prevent="$event.isComposing || enter()"
        @keydown.enter.alt.prevent="active?.reference && copy(active.reference)"
      />
      <ProblemNote :text="load.error" />
      <div
        v-show="results.length"
        :id="id"
        class="results"
        role="listbox"
        :aria-label="t('search.results')"
      >
        <div
          v-for="section in load.data?.sections"
          :key="section.title"
          role="group"
          :aria-label="section.title"
        >
          <p class="heading small muted" aria-hidden="true">{{ section.title }}</p>
          <ResultRow
            v-for="result in section.results"
            :id="idOf(result)"
            :key="result.id ?? result.path"
            :result="result"
            :is-active="result === active"
            @click="open(result)"
            @mousemove="at = results.indexOf(result)"
          />
        </div>
      </div>
      <p v-if="!results.length && !load.error" class="nothing muted" role="status">
        {{ isCurrent ? t('search.nothingMayReadFits') : t('search.searching') }}
      </p>
      <div class="help row small muted">
        <span v-for="(letter, type) in PREFIXES" :key="type"
          ><kbd>{{ letter }}:</kbd> {{ t(`found.${type}`) }}</span
        >
        <span><kbd>&gt;</kbd> {{ t('search.screen') }}</span>
        <span><kbd>"…"</kbd> {{ t('search.exact') }}</span>
      </div>
      <div v-if="active?.reference" class="help row small muted">
        <RichText message="search.linkText">
          <template #reference
            ><kbd class="reference">{{ active.reference }}</kbd></template
          >
        </RichText>
        <span class="wide-only" role="status">{{
          copied === active.reference ? t('common.copied') : t('search.altEnterCopiesThis')
        }}</span>
      </div>
    </div>
  </NModal>
</template>

<style scoped>
.palette {
  width: min(640px, 94vw);
  margin-top: 8vh;
  overflow: hidden;
  background: var(--page);
}
input {
  width: 100%;
  padding: var(--space-3) var(--space-4);
  border: 0;
  border-bottom: 1px solid var(--line);
  outline: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 16px;
}
input:focus {
  border-color: var(--accent);
}
.results {
  max-height: 56vh;
  padding: var(--space-1) var(--space-2) var(--space-2);
  overflow-y: auto;
}
.heading {
  padding: var(--space-2) var(--space-2) var(--space-1);
}
.nothing {
  padding: var(--space-4);
}
.help {
  gap: 0 var(--space-3);
  padding: var(--space-1) var(--space-4);
  background: var(--raised);
}
kbd {
  color: var(--text);
  font: inherit;
  font-weight: 600;
}
.reference {
  user-select: all;
}
</style>
