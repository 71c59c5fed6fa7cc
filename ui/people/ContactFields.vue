<script setup lang="ts">
import { NButton } from 'naive-ui';
import { LIMITS } from '../../engine/limits';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { type ContactDraft, draftOf } from './contacts';

const contacts = defineModel<ContactDraft[]>({ required: true });

function add() {
  contacts.value = [
    ...contacts.value,
    draftOf({ label: contacts.value.length ? '' : t('people.office') }),
  ];
}
</script>

<template>
  <div
    v-for="(contact, index) in contacts"
    :key="index"
    class="card stack"
    role="group"
    :aria-label="t('people.contactRecordNumber', { number: index + 1 })"
  >
    <div class="fields">
      <TextField v-model="contact.label" :label="t('people.label')" required />
      <TextField v-model="contact.email" :label="t('common.mail')" type="email" />
      <TextField v-model="contact.web" :label="t('people.web')" />
    </div>
    <div class="fields">
      <TextField v-model="contact.phone" :label="t('people.phone')" />
      <TextField v-model="contact.mobile" :label="t('people.mobile')" />
      <TextField v-model="contact.fax" :label="t('people.fax')" />
    </div>
    <div class="fields">
      <TextField v-model="contact.address" :label="t('common.address')" type="textarea" />
      <TextField v-model="contact.note" :label="t('common.note')" type="textarea" />
    </div>
    <div>
      <NButton size="tiny" @click="contacts = contacts.filter((each) => each !== contact)">
        {{ t('people.removeThisRecord') }}
      </NButton>
    </div>
  </div>
  <div v-if="contacts.length < LIMITS.contactsPerPerson">
    <NButton size="small" @click="add">{{ t('people.addAContactRecord') }}</NButton>
  </div>
</template>
