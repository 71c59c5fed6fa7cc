<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import NumberField from '../../fields/NumberField.vue';
import { t } from '../../locales/i18n';
import SectionForm from './SectionForm.vue';

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const body = reactive({ ...stored.passwords });
const save = () => answer(api.PUT('/sign-in-settings/passwords', { body }));
const test = () => answer(api.POST('/sign-in-settings/passwords/test'));
</script>

<template>
  <SectionForm
    :title="t('signInSettings.passwords')"
    :test-label="t('signInSettings.mailMeATest')"
    :save="save"
    :test="test"
  >
    <div class="fields">
      <NumberField
        v-model="body.minLength"
        :label="t('signInSettings.leastLength')"
        :range="[8, 100]"
        required
      />
      <NumberField
        v-model="body.minKinds"
        :label="t('signInSettings.kindsOfCharacter')"
        :range="[1, 4]"
        :hint="t('signInSettings.lowerCaseCapitalsDigits')"
        required
      />
      <NumberField
        v-model="body.expiryDays"
        :label="t('signInSettings.daysUntilItExpires')"
        :range="[1, 3650]"
        :hint="t('signInSettings.emptyForNever')"
      />
    </div>
    <CheckField
      v-model="body.refusesOwnName"
      :label="t('signInSettings.refusePasswordHoldsPersons')"
    />
    <p class="muted">
      {{
        stored.canReset
          ? t('signInSettings.peopleWhoForgetTheir')
          : t('signInSettings.linksForgottenPasswordsCan')
      }}
    </p>
  </SectionForm>
</template>
