<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
import SectionForm from './SectionForm.vue';

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const form = reactive({ ...stored.proxy, addresses: stored.proxy.addresses.join(', ') });
const sent = () => ({
  body: { ...form, addresses: form.addresses.split(/[\s,;]+/).filter(Boolean) },
});
const save = () => answer(api.PUT('/sign-in-settings/proxy', sent()));
const test = () => answer(api.POST('/sign-in-settings/proxy/test', sent()));
</script>

<template>
  <SectionForm title="Trusted proxy" :save="save" :test="test">
    <CheckField v-model="form.isOn" label="Sign in whoever the proxy’s header names" />
    <p class="muted">
      The proxy must replace these headers in every request. Otherwise anybody can claim to be
      anybody.
    </p>
    <TextField
      v-model="form.addresses"
      label="The proxy’s addresses"
      hint="Addresses or ranges such as 10.0.0.0/24, with commas between."
    />
    <div class="fields">
      <TextField v-model="form.loginHeader" label="Login header" required />
      <TextField v-model="form.nameHeader" label="Name header" />
      <TextField v-model="form.emailHeader" label="Mail header" />
    </div>
    <CheckField v-model="form.createsPeople" label="Add people at their first sign-in" />
  </SectionForm>
</template>
