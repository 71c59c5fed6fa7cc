<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import { useCounters } from './counters';
import { useCounting } from './use-counting';

const props = defineProps<{ task: { id: string; name: string }; short?: boolean }>();
const [counters, counting, action] = [useCounters(), useCounting(), useAction()];
const own = computed(() =>
  counters.running?.task?.id === props.task.id ? counters.running : null,
);
const words = computed(() => (own.value ? t('time.stopTheCounter') : t('time.startACounter')));
const press = () => (own.value ? counting.stop(own.value.id) : counting.start(props.task.id));
</script>

<template>
  <NButton
    size="tiny"
    :quaternary="short && !own"
    :type="own ? 'primary' : 'default'"
    :title="words"
    :aria-label="t('time.wordsOnTask', { words, task: task.name })"
    @click="action.run(press)"
    >{{ short ? (own ? '■' : '▶︎') : words }}</NButton
  >
</template>
