<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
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
  <DialogForm :title="status ? 'Status' : 'New status'" confirm="Save" :send="save">
    <TextField v-model="body.name" label="Name" :maxlength="200" required />
    <CheckField v-model="body.isClosed" label="Its issues count as closed" />
    <p v-if="status && status.isClosed !== body.isClosed" class="muted">
      This {{ body.isClosed ? 'closes' : 'reopens' }} every issue that is “{{ status.name }}”.
    </p>
  </DialogForm>
</template>
