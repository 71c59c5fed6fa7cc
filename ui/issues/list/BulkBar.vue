<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { formatNumber } from '../../common/format';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import MenuButton from '../fields/MenuButton.vue';
import { useIssues, useIssueSettings } from '../store';
import { asOptions, type Issue, type IssueEdit, SEVERITY_OPTIONS } from '../words';
import '../issues.css';

const { issues } = defineProps<{ issues: Issue[] }>();
const emit = defineEmits<{ clear: [] }>();
const [store, settings, action] = [useIssues(), useIssueSettings(), useAction()];
const mayEdit = computed(() => issues.every((issue) => issue.can.edit));
const set = (field: keyof IssueEdit, value: string) =>
  action.run(() => store.change(issues, { [field]: value }));
</script>

<template>
  <div class="bar box stack tight" role="group" aria-label="Selected issues">
    <div class="row">
      <strong>{{ formatNumber(issues.length) }} selected</strong>
      <MenuButton
        class="plain-menu"
        :options="asOptions(settings.statuses)"
        @choose="set('statusId', $event)"
        >Status</MenuButton
      >
      <MenuButton
        v-if="mayEdit"
        class="plain-menu"
        :options="SEVERITY_OPTIONS"
        @choose="set('severity', $event)"
        >Severity</MenuButton
      >
      <NButton
        v-if="issues.every((issue) => issue.task)"
        size="small"
        @click="store.open('assign', issues)"
        >Assign…</NButton
      >
      <template v-if="mayEdit">
        <NButton size="small" @click="store.open('move', issues)">Move…</NButton>
        <NButton v-if="issues[1]" size="small" @click="store.open('merge', issues)">Merge…</NButton>
      </template>
      <NButton size="small" quaternary @click="emit('clear')">Select none</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </div>
</template>

<style scoped>
.bar {
  position: sticky;
  bottom: var(--space-2);
  padding: var(--space-2) var(--space-3);
  background: var(--raised);
}
</style>
