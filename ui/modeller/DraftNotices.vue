<script setup lang="ts">
/** What a designer must know of others' work on the same process. */
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { draftPage } from '../definitions/addresses';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import type { Draft } from './use-draft';

const { state } = defineProps<{ state: Draft['state'] }>();
defineEmits<{ loadTheirs: []; keepMine: [] }>();
const session = useSession();

const editors = computed(() =>
  state.editors.map(({ id, name }) =>
    id === session.me?.id ? t('modeller.youInAnotherWindow') : name,
  ),
);
/** Until this drawing is a draft of its own, the designer may rather go on with one of these. */
const others = useLoad(
  async () => {
    if (!state.base || state.id) return [];
    const query = { key: state.base.key, limit: 3 };
    return (await answer(api.GET('/drafts', { params: { query } }))).items;
  },
  () => state.base?.key,
  () => state.id,
);
</script>

<template>
  <ProblemNote :text="state.error && `${t('modeller.theDraftIsntSaved')} ${state.error}`" />
  <div v-if="state.clash" class="notice row status-suspended" role="alert">
    <p class="grow">
      {{
        state.clash === 'gone'
          ? t('modeller.draftPublishedDiscardedElsewhere')
          : t('modeller.savedChangesDraft', { savedBy: state.savedBy ?? t('common.somebody') })
      }}
      {{ t('modeller.whatDrawHereIsnt') }}
    </p>
    <NButton v-if="state.clash === 'changed'" size="small" @click="$emit('loadTheirs')">
      {{ t('modeller.loadTheirs') }}
    </NButton>
    <NButton size="small" @click="$emit('keepMine')">{{ t('modeller.keepMineCopy') }}</NButton>
  </div>
  <p v-else-if="editors.length" class="notice status-active" role="status">
    {{ t('modeller.alsoEditingThisDraft', { editors: listed(editors) }) }}
  </p>
  <p v-for="other in others.data" :key="other.id" class="notice status-active">
    {{
      t('modeller.draftDefinitionSaved', {
        savedBy: other.savedBy ?? t('common.somebody'),
        time: formatInstant(other.savedAt),
      })
    }}
    <RouterLink :to="draftPage(other.id)">{{ t('modeller.openThatDraft') }}</RouterLink>
  </p>
</template>

<style scoped>
.notice {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--status-tint);
}
a {
  color: inherit;
}
</style>
