<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import OptionsForm from './OptionsForm.vue';
import SignInCards from './SignInCards.vue';
import TokenList from './TokenList.vue';
</script>

<template>
  <div class="page narrow">
    <PageHeader title="My account" />
    <OptionsForm />
    <SignInCards />
    <TokenList />
  </div>
</template>
