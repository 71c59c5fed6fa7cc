<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { reactive, shallowRef, useTemplateRef } from 'vue';
import type { Severity } from '../../../engine/issues/severities';
import { LIMITS } from '../../../engine/limits';
import type { Api } from '../../api/types';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useLeaveGuard } from '../../common/use-leave-guard';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
import { attachFiles } from '../../issues/attach-files';
import IssueTask from '../../issues/fields/IssueTask.vue';
import { useIssues, useIssueSettings } from '../../issues/store';
import { asOptions, SEVERITY_OPTIONS } from '../../issues/words';

/** `only` is the task, if there is no doubt about it. */
const { only } = defineProps<{ only?: Api['Named'] }>();
const [store, settings] = [useIssues(), useIssueSettings()];
const [action, message, input] = [useAction(), useMessage(), useTemplateRef('input')];
const blank = { title: '', description: '', typeId: '', severity: 'normal' as Severity };
const form = reactive({ ...blank, taskId: only?.id ?? null });
const files = shallowRef<File[]>([]);
useLeaveGuard(() => !!(form.title || form.description), 'Your request hasn’t been sent.');

const send = () =>
  action.run(async () => {
    if (!form.taskId) throw new Error('Choose what your request is about.');
    const { id, number } = await store.add({ ...form, typeId: form.typeId || null });
    const chosen = files.value;
    Object.assign(form, blank);
    files.value = [];
    if (input.value) input.value.value = '';
    await attachFiles(id, chosen).catch((error: Error) => {
      throw new Error(`Your request is #${number}, but a file is missing. ${error.message}`);
    });
    message.success(`Your request is #${number}. You’ll hear when it changes.`);
  });
</script>

<template>
  <form class="card stack" aria-label="New request" @submit.prevent="send">
    <h2>New request</h2>
    <TextField
      v-model="form.title"
      label="What do you need?"
      :maxlength="LIMITS.issueTitleCharacters"
      required
    />
    <TextField v-model="form.description" label="Details" type="textarea" :rows="4" />
    <div class="fields">
      <IssueTask v-model="form.taskId" label="About" permission="issue.add" :known="only" />
      <SelectField
        v-model="form.typeId"
        label="Type"
        :options="[{ value: '', label: 'Not sure' }, ...asOptions(settings.types)]"
      />
      <SelectField v-model="form.severity" label="Severity" :options="SEVERITY_OPTIONS" />
    </div>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton @click="input?.click()">Attach files</NButton>
      <input ref="input" type="file" multiple hidden @change="files = [...(input?.files ?? [])]" />
      <p class="grow small muted">{{ files.map((file) => file.name).join(', ') }}</p>
      <NButton type="primary" attr-type="submit" :loading="action.busy">Send</NButton>
    </div>
  </form>
</template>
