<script setup lang="ts">
import { NButton } from 'naive-ui';
import { LIMITS } from '../../engine/limits';
import TextField from '../fields/TextField.vue';
import { type ContactDraft, draftOf } from './contacts';

const contacts = defineModel<ContactDraft[]>({ required: true });

function add() {
  contacts.value = [...contacts.value, draftOf({ label: contacts.value.length ? '' : 'Office' })];
}
</script>

<template>
  <div
    v-for="(contact, index) in contacts"
    :key="index"
    class="card stack"
    role="group"
    :aria-label="`Contact record ${index + 1}`"
  >
    <div class="fields">
      <TextField v-model="contact.label" label="Label" required />
      <TextField v-model="contact.email" label="Mail" type="email" />
      <TextField v-model="contact.web" label="Web" />
    </div>
    <div class="fields">
      <TextField v-model="contact.phone" label="Phone" />
      <TextField v-model="contact.mobile" label="Mobile" />
      <TextField v-model="contact.fax" label="Fax" />
    </div>
    <div class="fields">
      <TextField v-model="contact.address" label="Address" type="textarea" />
      <TextField v-model="contact.note" label="Note" type="textarea" />
    </div>
    <div>
      <NButton size="tiny" @click="contacts = contacts.filter((each) => each !== contact)">
        Remove this record
      </NButton>
    </div>
  </div>
  <div v-if="contacts.length < LIMITS.contactsPerPerson">
    <NButton size="small" @click="add">Add a contact record</NButton>
  </div>
</template>
