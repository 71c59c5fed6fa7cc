<script setup lang="ts">
import EmptyState from '../common/EmptyState.vue';
import LoadState from '../common/LoadState.vue';
import { t } from '../locales/i18n';
import ProjectHeader from '../projects/ProjectHeader.vue';
import { useTree } from '../projects/use-project';
import TreeEditor from './TreeEditor.vue';

const props = defineProps<{ id: string }>();
const tree = useTree(props.id);
</script>

<template>
  <div class="page full">
    <ProjectHeader :id="id" :tree="tree.data" />
    <LoadState v-slot="{ data }" :load="tree"
      ><EmptyState v-if="!data.canChange" :title="t('editor.mayReadPlanBut')">{{
        t('editor.askProjectManagerRole')
      }}</EmptyState
      ><TreeEditor v-else :id="id" :tree="data" :reload="tree.reload"
    /></LoadState>
  </div>
</template>
