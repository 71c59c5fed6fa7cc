<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';

const message = useMessage();
const action = useAction();
const body = reactive({ current: '', password: '' });

async function save() {
  await answer(api.PUT('/session/password', { body }));
  Object.assign(body, { current: '', password: '' });
  message.success('Your password is changed, and your other sign-ins have ended.');
}
</script>

<template>
  <form class="card stack" @submit.prevent="action.run(save)">
    <h2>Password</h2>
    <div class="fields">
      <TextField
        v-model="body.current"
        label="Present password"
        type="password"
        autocomplete="current-password"
        required
      />
      <TextField
        v-model="body.password"
        label="New password"
        type="password"
        autocomplete="new-password"
        hint="At least 8 characters."
        required
      />
    </div>
    <ProblemNote :text="action.error" />
    <div><NButton attr-type="submit" :loading="action.busy">Change password</NButton></div>
  </form>
</template>
