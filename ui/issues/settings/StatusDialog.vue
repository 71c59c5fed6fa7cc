<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useIssueSettings } from '../store';

const { status } = defineProps<{ status?: Api['IssueStatus'] }>();
const settings = useIssueSettings();
const body = reactive({ name: status?.name ?? '', isClosed: status?.isClosed ?? false });

const save = () =>
  answer(
    status
      ? api.PATCH('/issue-statuses/{id}', { ...byId(status.id), body })
      : api.POST('/issue-statuses', { body }),
  ).then(settings.reload);
</script>

<template>
  <DialogForm
    :title="status ? t('common.status') : t('issues.newStatus')"
    :confirm="t('common.save')"
    :send="save"
  >
    <TextField v-model="body.name" :label="t('common.name')" :maxlength="200" required />
    <CheckField v-model="body.isClosed" :label="t('issues.issuesCountClosed')" />
    <p v-if="status && status.isClosed !== body.isClosed" class="muted">
      {{
        body.isClosed
          ? t('issues.closesEveryIssue', { status: status.name })
          : t('issues.reopensEveryIssue', { status: status.name })
      }}
    </p>
  </DialogForm>
</template>
