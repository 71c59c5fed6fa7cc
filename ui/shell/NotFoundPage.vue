<script setup lang="ts">
import EmptyState from '../common/EmptyState.vue';
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('shell.notFound')" />
    <EmptyState :title="t('shell.nothingHere')">
      <RichText message="shell.checkLink"
        ><template #steps
          ><RouterLink to="/steps">{{ t('shell.steps') }}</RouterLink></template
        ></RichText
      >
    </EmptyState>
  </div>
</template>
