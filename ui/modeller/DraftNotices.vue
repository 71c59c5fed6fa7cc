<script setup lang="ts">
/** What a designer must know of others' work on the same process. */
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { draftPage } from '../definitions/addresses';
import { useSession } from '../session/store';
import type { Draft } from './use-draft';

const { state } = defineProps<{ state: Draft['state'] }>();
defineEmits<{ loadTheirs: []; keepMine: [] }>();
const session = useSession();

const editors = computed(() =>
  state.editors.map(({ id, name }) => (id === session.me?.id ? 'you, in another window' : name)),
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
  <ProblemNote :text="state.error && `The draft isn’t saved. ${state.error}`" />
  <div v-if="state.clash" class="notice row status-suspended" role="alert">
    <p class="grow">
      {{
        state.clash === 'gone'
          ? 'This draft has been published or discarded elsewhere.'
          : `${state.savedBy ?? 'Somebody'} has saved changes to this draft.`
      }}
      What you draw here isn’t being saved.
    </p>
    <NButton v-if="state.clash === 'changed'" size="small" @click="$emit('loadTheirs')">
      Load theirs
    </NButton>
    <NButton size="small" @click="$emit('keepMine')">Keep mine as a copy</NButton>
  </div>
  <p v-else-if="editors.length" class="notice status-active" role="status">
    Also editing this draft: {{ listed(editors) }}.
  </p>
  <p v-for="other in others.data" :key="other.id" class="notice status-active">
    {{ other.savedBy ?? 'Somebody' }} has a draft of this definition, saved
    {{ formatInstant(other.savedAt) }}.
    <RouterLink :to="draftPage(other.id)">Open that draft</RouterLink>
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
