<script setup lang="ts">
/** An issue's status or severity, as a tag that opens a menu. */
import { useMessage } from 'naive-ui';
import { computed } from 'vue';
import { SEVERITY_WORDS } from '../../../engine/issues/severities';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import { useIssues, useIssueSettings } from '../store';
import { shippedOptions, type Issue, SEVERITY_OPTIONS, SEVERITY_TONES } from '../words';
import MenuButton from './MenuButton.vue';
import '../issues.css';

const { issue, field } = defineProps<{ issue: Issue; field: 'statusId' | 'severity' }>();
const [issues, settings, message] = [useIssues(), useIssueSettings(), useMessage()];

const shown = computed(() =>
  field === 'severity'
    ? {
        ...{
          label: t('common.severity'),
          text: shipped(SEVERITY_WORDS[issue.severity]),
          may: issue.can.edit,
        },
        ...{ tone: SEVERITY_TONES[issue.severity], options: SEVERITY_OPTIONS.value },
      }
    : {
        ...{ label: t('common.status'), text: shipped(issue.status), may: issue.can.work },
        ...{ tone: settings.toneOf(issue), options: shippedOptions(settings.statuses) },
      },
);
const choose = (value: string) =>
  issues.change([issue], { [field]: value }).catch((error: Error) => message.error(error.message));
</script>

<template>
  <MenuButton
    v-if="shown.may"
    class="in-place"
    :aria-label="
      t('issues.labelOfNumberText', { label: shown.label, number: issue.number, text: shown.text })
    "
    :options="shown.options"
    @choose="choose"
  >
    <span class="tag" :class="shown.tone">{{ shown.text }}</span>
  </MenuButton>
  <span v-else class="in-place"
    ><span class="tag" :class="shown.tone">{{ shown.text }}</span></span
  >
</template>
