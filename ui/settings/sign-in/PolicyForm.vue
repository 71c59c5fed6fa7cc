<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import NumberField from '../../fields/NumberField.vue';
import SectionForm from './SectionForm.vue';

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const body = reactive({ ...stored.passwords });
const save = () => answer(api.PUT('/sign-in-settings/passwords', { body }));
const test = () => answer(api.POST('/sign-in-settings/passwords/test'));
</script>

<template>
  <SectionForm title="Passwords" test-label="Mail me a test" :save="save" :test="test">
    <div class="fields">
      <NumberField v-model="body.minLength" label="Least length" :range="[8, 100]" required />
      <NumberField
        v-model="body.minKinds"
        label="Kinds of character"
        :range="[1, 4]"
        hint="Of lower case, capitals, digits and other signs."
        required
      />
      <NumberField
        v-model="body.expiryDays"
        label="Days until it expires"
        :range="[1, 3650]"
        hint="Empty for never."
      />
    </div>
    <CheckField
      v-model="body.refusesOwnName"
      label="Refuse a password that holds the person’s name or login"
    />
    <p class="muted">
      {{
        stored.canReset
          ? 'People who forget their password can have a link mailed to them.'
          : 'Links for forgotten passwords can be mailed once a mail server and ESPALIER_PUBLIC_URL are set.'
      }}
    </p>
  </SectionForm>
</template>
