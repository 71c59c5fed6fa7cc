<script setup lang="ts">
import FeedCard from '../channels/FeedCard.vue';
import WebhookList from '../channels/WebhookList.vue';
import PageHeader from '../common/PageHeader.vue';
import MailOptions from '../mail/MailOptions.vue';
import SubscriptionList from './SubscriptionList.vue';
</script>

<template>
  <div class="page narrow">
    <div class="stack tight">
      <RouterLink class="small" to="/inbox">Inbox</RouterLink>
      <PageHeader title="Subscriptions and mail" />
    </div>
    <MailOptions />
    <SubscriptionList />
    <FeedCard />
    <WebhookList />
  </div>
</template>
