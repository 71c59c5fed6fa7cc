<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { t } from '../locales/i18n';
import ContactFields from './ContactFields.vue';
import { type ContactDraft, draftOf, filledIn } from './contacts';
import FactList from './FactList.vue';
import { type Fact, mailTo } from './facts';

const { person } = defineProps<{ person: Api['PersonDetail'] }>();
const emit = defineEmits<{ changed: [] }>();
const drafts = ref<ContactDraft[]>();

const call = (label: string, text?: string): Fact => ({
  label,
  text,
  // The (0) of a number such as +44 (0)20 is not dialled.
  href: `tel:${text?.replace(/\(0\)|[^\d+]/g, '')}`,
});

const factsOf = ({ email, phone, mobile, fax, address, web, note }: Api['Contact']): Fact[] => [
  mailTo(t('common.mail'), email),
  call(t('people.phone'), phone),
  call(t('people.mobile'), mobile),
  { label: t('people.fax'), text: fax },
  { label: t('common.address'), text: address },
  { label: t('people.web'), text: web, href: web },
  { label: t('common.note'), text: note },
];

async function save() {
  const body = { contacts: drafts.value?.map(filledIn) };
  await answer(api.PATCH('/people/{id}', { ...byId(person.id), body }));
  emit('changed');
}
</script>

<template>
  <section class="stack" :aria-label="t('people.contactRecords')">
    <div class="row">
      <h2>{{ t('people.contactRecords') }}</h2>
      <NButton
        v-if="person.can.editContacts"
        size="tiny"
        :aria-label="t('people.editTheContactRecords')"
        @click="drafts = person.contacts?.map(draftOf)"
      >
        {{ t('common.edit') }}
      </NButton>
    </div>
    <div v-if="person.contacts?.length" class="records">
      <div v-for="(contact, index) in person.contacts" :key="index" class="card stack tight">
        <h3>{{ contact.label }}</h3>
        <FactList :facts="factsOf(contact)" />
      </div>
    </div>
    <p v-else class="muted">{{ t('people.thereAreNoneYet') }}</p>
    <DialogForm
      v-if="drafts"
      :title="t('people.contactRecordsOf', { person: person.name })"
      :confirm="t('common.save')"
      :send="save"
      @closed="drafts = undefined"
    >
      <ContactFields v-model="drafts" />
    </DialogForm>
  </section>
</template>

<style scoped>
.records {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
  gap: var(--space-3);
}
</style>
