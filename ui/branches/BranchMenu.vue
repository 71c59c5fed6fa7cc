<script setup lang="ts">
import { NButton, NDropdown } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import DeleteDialog from './DeleteDialog.vue';
import MoveDialog from './MoveDialog.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const router = useRouter();
const session = useSession();
const dialog = ref<string>();
const isOpen = ref(false);

const options = computed(() =>
  [
    { key: 'copy', label: t('branches.copy'), show: task.can.add || session.can('project.create') },
    { key: 'move', label: t('common.movePrompt'), show: task.can.move },
    { key: 'process', label: t('branches.startAProcessHere'), show: task.can.startProcess },
    { key: 'import', label: t('branches.importAPlanHere'), show: task.can.add },
    { key: 'export', label: t('branches.exportToMsProject'), show: true },
    { key: 'delete', label: t('branches.delete'), show: task.can.delete },
  ].filter((option) => option.show),
);

function choose(key: string) {
  if (key === 'copy') void router.push({ path: '/copy', query: { from: task.id } });
  else if (key === 'process')
    void router.push({ path: '/projects/new', query: { under: task.id } });
  else if (key === 'import') void router.push({ path: '/import', query: { under: task.id } });
  else if (key === 'export') void router.push(`/tasks/${task.id}/export`);
  else dialog.value = key;
}

/** The open menu takes Enter, which would otherwise also click the button and open it again. */
const keepEnter = (event: KeyboardEvent) => isOpen.value && event.preventDefault();
</script>

<template>
  <NDropdown
    v-if="options.length"
    v-model:show="isOpen"
    trigger="click"
    :options="options"
    @select="choose"
  >
    <NButton
      size="small"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      @keydown.enter="keepEnter"
      @keydown.tab="isOpen = false"
      >{{ t('common.more') }}</NButton
    >
  </NDropdown>
  <MoveDialog v-if="dialog === 'move'" :task="task" @closed="dialog = undefined" />
  <DeleteDialog v-if="dialog === 'delete'" :task="task" @closed="dialog = undefined" />
</template>
