<script setup lang="ts">
/** What else can be done with one issue. */
import { useMessage } from 'naive-ui';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { api, byId } from '../api/client';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import MenuButton from './fields/MenuButton.vue';
import { type IssueDialog, useIssues } from './store';
import { type Issue, nameOf } from './words';
import './issues.css';

const { issue, more = {} } = defineProps<{
  issue: Issue;
  /** Further entries, by their words. They come first. */
  more?: Record<string, (() => Promise<unknown>) | undefined>;
}>();
const emit = defineEmits<{ deleted: [] }>();
const [issues, router, confirm, message] = [useIssues(), useRouter(), useConfirm(), useMessage()];

async function clone() {
  const { id, number } = await issues.send(api.POST('/issues/{id}/clone', byId(issue.id)));
  message.success(t('issues.isACloneOf', { number, total: issue.number }));
  await router.push(`/issues/${id}`);
}

async function remove() {
  const text = t('issues.goneGoodCommentsAttachments', { name: nameOf(issue) });
  const question = {
    title: t('issues.deleteThisIssueQuestion'),
    text,
    confirm: t('common.delete'),
    destructive: true,
  };
  if (!(await confirm(question))) return;
  await issues.send(api.DELETE('/issues/{id}', byId(issue.id)));
  emit('deleted');
}

const entries = computed(() => {
  const { can, task, closedAt } = issue;
  const dialog = (name: IssueDialog) => async () => issues.open(name, [issue]);
  return Object.entries({
    ...more,
    [t('issues.menuLog')]: can.log && dialog('log'),
    [t('issues.menuFile')]: !task && dialog('file'),
    [t('issues.menuMove')]: can.edit && dialog('move'),
    [t('issues.menuClone')]: can.clone && clone,
    [t('issues.menuPromote')]: can.promote && !closedAt && dialog('promote'),
    [t('issues.menuDelete')]: can.delete && remove,
  }).flatMap(([label, run]) => (run ? { value: label, label, run } : []));
});

const choose = (label: string) =>
  entries.value
    .find((entry) => entry.label === label)
    ?.run()
    .catch((error: Error) => message.error(error.message));
</script>

<template>
  <MenuButton v-if="entries.length" :options="entries" @choose="choose"><slot /></MenuButton>
</template>
