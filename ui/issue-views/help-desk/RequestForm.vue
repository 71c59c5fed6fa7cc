<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { reactive, shallowRef } from 'vue';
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
import { shippedOptions, SEVERITY_OPTIONS } from '../../issues/words';
import FileButton from '../../files/FileButton.vue';
import { t } from '../../locales/i18n';

/** `only` is the task, if there is no doubt about it. */
const { only } = defineProps<{ only?: Api['Named'] }>();
const [store, settings] = [useIssues(), useIssueSettings()];
const [action, message] = [useAction(), useMessage()];
const blank = { title: '', description: '', typeId: '', severity: 'normal' as Severity };
const form = reactive({ ...blank, taskId: only?.id ?? null });
const files = shallowRef<File[]>([]);
useLeaveGuard(() => !!(form.title || form.description), t('helpDesk.requestHasntSent'));

const send = () =>
  action.run(async () => {
    if (!form.taskId) throw new Error(t('helpDesk.chooseWhatRequestAbout'));
    const { id, number } = await store.add({ ...form, typeId: form.typeId || null });
    const chosen = files.value;
    Object.assign(form, blank);
    files.value = [];
    await attachFiles(id, chosen).catch((error: Error) => {
      throw new Error(`${t('helpDesk.requestButFileMissing', { number })} ${error.message}`);
    });
    message.success(t('helpDesk.yourRequestIs', { number }));
  });
</script>

<template>
  <form class="card stack" :aria-label="t('helpDesk.newRequest')" @submit.prevent="send">
    <h2>{{ t('helpDesk.newRequest') }}</h2>
    <TextField
      v-model="form.title"
      :label="t('helpDesk.whatDoYouNeedQuestion')"
      :maxlength="LIMITS.issueTitleCharacters"
      required
    />
    <TextField v-model="form.description" :label="t('common.details')" type="textarea" :rows="4" />
    <div class="fields">
      <IssueTask
        v-model="form.taskId"
        :label="t('helpDesk.about')"
        permission="issue.add"
        :known="only"
      />
      <SelectField
        v-model="form.typeId"
        :label="t('common.type')"
        :options="[{ value: '', label: t('helpDesk.notSure') }, ...shippedOptions(settings.types)]"
      />
      <SelectField
        v-model="form.severity"
        :label="t('common.severity')"
        :options="SEVERITY_OPTIONS"
      />
    </div>
    <ProblemNote :text="action.error" />
    <div class="row">
      <FileButton size="medium" @chosen="files = $event">{{ t('common.attachFiles') }}</FileButton>
      <p class="grow small muted">{{ files.map((file) => file.name).join(', ') }}</p>
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('common.send')
      }}</NButton>
    </div>
  </form>
</template>
