<script setup lang="ts">
/** Adds one after another by their titles. Without a task, they are to-dos. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { LIMITS } from '../../../engine/limits';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useIssues } from '../store';

const { taskId } = defineProps<{ taskId?: string }>();
const [store, action] = [useIssues(), useAction()];
const title = ref('');
const label = taskId ? t('issues.titleNewIssue') : t('issues.aNewToDo');

const add = () =>
  action.run(async () => {
    const sent = title.value;
    await store.add({ title: sent, taskId });
    // What was typed meanwhile is the next one's.
    if (title.value.startsWith(sent)) title.value = title.value.slice(sent.length);
  });
</script>

<template>
  <form class="stack tight" @submit.prevent="add">
    <div class="row">
      <div class="grow">
        <TextField
          v-model="title"
          :label="label"
          :placeholder="label"
          :maxlength="LIMITS.issueTitleCharacters"
          hide-label
          required
        />
      </div>
      <NButton attr-type="submit" :loading="action.busy">{{ t('common.addIt') }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </form>
</template>
