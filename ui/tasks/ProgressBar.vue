<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';

/** Points of progress by which a task may trail the calendar before it counts as behind. */
const LEEWAY = 10;

const props = defineProps<{ task: Api['TaskDetail'] }>();
const isOpen = computed(() => !['done', 'failed', 'skipped'].includes(props.task.status));
// A parent's zero mostly means that progress is kept on its children.
const isTracked = computed(
  () => !!props.task.progress || !props.task.children || props.task.kind !== 'task',
);
const isBehind = computed(
  () => isOpen.value && isTracked.value && props.task.elapsed - props.task.progress > LEEWAY,
);
</script>

<template>
  <div class="stack tight">
    <div
      class="track"
      role="progressbar"
      :aria-label="t('common.progress')"
      :aria-valuenow="task.progress"
      :class="isBehind ? 'status-suspended' : `status-${task.status}`"
    >
      <div class="done" :style="{ width: `${task.progress}%` }" />
      <div
        v-if="isOpen && task.elapsed"
        class="today"
        :title="t('common.today')"
        :style="{ left: `${task.elapsed}%` }"
      />
    </div>
    <p class="small muted">
      {{
        task.progressByWorklog
          ? isOpen
            ? t('tasks.doneWorklogTimeGone', { progress: task.progress, elapsed: task.elapsed })
            : t('tasks.doneByWorklog', { progress: task.progress })
          : isOpen
            ? t('tasks.doneTimeGone', { progress: task.progress, elapsed: task.elapsed })
            : t('tasks.progressDone', { progress: task.progress })
      }}
      <span v-if="isBehind" class="tag status-suspended">{{ t('tasks.behind') }}</span>
    </p>
  </div>
</template>

<style scoped>
.track {
  position: relative;
  height: 8px;
  border-radius: 4px;
  background: var(--waiting-tint);
}
.done {
  height: 100%;
  border-radius: inherit;
  background: var(--status);
}
.today {
  position: absolute;
  top: -3px;
  width: 2px;
  height: 14px;
  margin-left: -2px;
  background: var(--text);
}
</style>
