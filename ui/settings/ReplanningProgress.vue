<script setup lang="ts">
import { onScopeDispose, ref, watch } from 'vue';
import { answer, api } from '../api/client';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { said } from '../locales/said';

const POLL_MS = 1000;

const load = useLoad(() => answer(api.GET('/calendar/replanning')));
/** It stays in view once there has been something to follow. */
const isFollowing = ref(false);
watch(
  () => load.data?.behind,
  (behind) => (isFollowing.value ||= !!behind),
);

const timer = setInterval(() => load.data?.behind && load.reload(), POLL_MS);
onScopeDispose(() => clearInterval(timer));

defineExpose({ follow: () => load.reload().then(() => (isFollowing.value = true)) });
</script>

<template>
  <ProblemNote :text="load.error" />
  <div v-if="load.data && isFollowing" class="stack tight" role="status">
    <progress
      :aria-label="t('settings.rePlanning')"
      :max="load.data.open || 1"
      :value="(load.data.open || 1) - load.data.behind"
    />
    <p class="small muted">
      {{
        counted(load.data.open, 'settings.openProjectsRePlanned', {
          total: load.data.open - load.data.behind - load.data.problems.length,
        })
      }}
      {{ load.data.behind ? t('common.goesIfLeavePage') : '' }}
    </p>
  </div>
  <p v-for="{ id, name, detail } in load.data?.problems" :key="id" class="small">
    <RichText message="settings.keepsTheOldCalendar">
      <template #link
        ><RouterLink :to="`/projects/${id}`">{{ name }}</RouterLink></template
      >
      <template #detail>{{ said(detail) }}</template>
    </RichText>
  </p>
</template>
