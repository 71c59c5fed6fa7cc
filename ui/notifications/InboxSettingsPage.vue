<script setup lang="ts">
import FeedCard from '../channels/FeedCard.vue';
import WebhookList from '../channels/WebhookList.vue';
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';
import MailOptions from '../mail/MailOptions.vue';
import SubscriptionList from './SubscriptionList.vue';
</script>

<template>
  <div class="page narrow">
    <div class="stack tight">
      <RouterLink class="small" to="/inbox">{{ t('notifications.inbox') }}</RouterLink>
      <PageHeader :title="t('notifications.subscriptionsAndMail')" />
    </div>
    <MailOptions />
    <SubscriptionList />
    <FeedCard />
    <WebhookList />
  </div>
</template>
