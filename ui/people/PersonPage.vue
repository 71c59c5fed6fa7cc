<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import PersonRoles from '../access/PersonRoles.vue';
import PersonAbsences from '../account/PersonAbsences.vue';
import { answer, API, api, byId } from '../api/client';
import CustomForms from '../custom-forms/CustomForms.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import CustomValues from '../custom-fields/CustomValues.vue';
import DocumentsCard from '../documents/DocumentsCard.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import ContactRecords from './ContactRecords.vue';
import HeldSteps from './HeldSteps.vue';
import PersonForm from './PersonForm.vue';
import PersonMarks from './PersonMarks.vue';
import PersonStanding from './PersonStanding.vue';
import PersonSummary from './PersonSummary.vue';
import RelatedPeople from './RelatedPeople.vue';

const { id } = defineProps<{ id: string }>();
const session = useSession();
const isMe = id === session.me?.id;
const load = useLoad(() => answer(api.GET('/people/{id}', byId(id))));
const isEditing = ref(false);

async function saved() {
  await Promise.all([load.reload(), isMe && session.restore()]);
  isEditing.value = false;
}
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data: person }" :load="load">
      <PageHeader :title="person.name">
        <template #beside><PersonMarks :person="person" /></template>
        <LinkButton
          v-if="person.kind === 'person' && (isMe || session.can('roles.manage'))"
          :to="`/why?person=${id}`"
        >
          {{ isMe ? t('people.whatMayIDoQuestion') : t('people.whatMayTheyDoQuestion') }}
        </LinkButton>
        <template v-if="person.can.see">
          <LinkButton v-if="!person.isHidden && !person.isDisabled" :to="`/people/chart?at=${id}`">
            {{ t('people.showInTheChart') }}
          </LinkButton>
          <NButton tag="a" :href="`${API}/people/${id}/vcard`" download>{{
            t('people.exportVCard')
          }}</NButton>
        </template>
        <NButton v-if="person.can.manage && !isEditing" type="primary" @click="isEditing = true">
          {{ t('common.edit') }}
        </NButton>
      </PageHeader>
      <HeldSteps v-if="person.isDisabled" :person="person" />
      <PersonForm v-if="isEditing" :person="person" @saved="saved" @cancelled="isEditing = false" />
      <template v-else>
        <PersonSummary :person="person" @changed="load.reload" />
        <ContactRecords v-if="person.can.see" :person="person" @changed="load.reload" />
      </template>
      <CustomValues v-if="person.can.see" :id="id" of="people" />
      <DocumentsCard v-if="person.can.see" :holder="{ resourceId: id }" />
      <CustomForms v-if="person.can.see" resource="people" :holder="person" />
      <RelatedPeople v-if="person.can.see" :key="person.kind" :person="person" />
      <template v-if="person.kind === 'person'">
        <PersonRoles :person="person" />
        <PersonAbsences :person="person" />
      </template>
      <PersonStanding v-if="person.can.manage && !isMe" :person="person" @changed="load.reload" />
    </LoadState>
  </div>
</template>

<style scoped>
.page {
  gap: var(--space-5);
}
</style>
