<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { formatNumber } from '../../common/format';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { t } from '../../locales/i18n';
import MenuButton from '../fields/MenuButton.vue';
import { useIssues, useIssueSettings } from '../store';
import { shippedOptions, type Issue, type IssueEdit, SEVERITY_OPTIONS } from '../words';
import '../issues.css';

const { issues } = defineProps<{ issues: Issue[] }>();
const emit = defineEmits<{ clear: [] }>();
const [store, settings, action] = [useIssues(), useIssueSettings(), useAction()];
const mayEdit = computed(() => issues.every((issue) => issue.can.edit));
const set = (field: keyof IssueEdit, value: string) =>
  action.run(() => store.change(issues, { [field]: value }));
</script>

<template>
  <div class="bar box stack tight" role="group" :aria-label="t('issues.selectedIssues')">
    <div class="row">
      <strong>{{ t('issues.numberSelected', { number: formatNumber(issues.length) }) }}</strong>
      <MenuButton
        class="plain-menu"
        :options="shippedOptions(settings.statuses)"
        @choose="set('statusId', $event)"
        >{{ t('common.status') }}</MenuButton
      >
      <MenuButton
        v-if="mayEdit"
        class="plain-menu"
        :options="SEVERITY_OPTIONS"
        @choose="set('severity', $event)"
        >{{ t('common.severity') }}</MenuButton
      >
      <NButton
        v-if="issues.every((issue) => issue.task)"
        size="small"
        @click="store.open('assign', issues)"
        >{{ t('issues.assign') }}</NButton
      >
      <template v-if="mayEdit">
        <NButton size="small" @click="store.open('move', issues)">{{
          t('common.movePrompt')
        }}</NButton>
        <NButton v-if="issues[1]" size="small" @click="store.open('merge', issues)">{{
          t('issues.mergePrompt')
        }}</NButton>
      </template>
      <NButton size="small" quaternary @click="emit('clear')">{{ t('issues.selectNone') }}</NButton>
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
