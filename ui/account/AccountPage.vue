<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import OptionsForm from './OptionsForm.vue';
import PersonAbsences from './PersonAbsences.vue';
import SignInCards from './SignInCards.vue';
import TokenList from './TokenList.vue';

const session = useSession();
</script>

<template>
  <div v-if="session.me" class="page narrow">
    <PageHeader :title="t('account.title')" />
    <OptionsForm :me="session.me" />
    <PersonAbsences :person="session.me" />
    <SignInCards />
    <TokenList />
  </div>
</template>
