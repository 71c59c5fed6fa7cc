<script setup lang="ts">
import FeedCard from '../channels/FeedCard.vue';
import AgendaHeader from './AgendaHeader.vue';
import ImportCard from './ImportCard.vue';
import OutsideCalendars from './OutsideCalendars.vue';
</script>

<template>
  <div class="page narrow">
    <AgendaHeader title="Import and subscribe" />
    <ImportCard />
    <OutsideCalendars />
    <FeedCard path="/agenda/feed">
      See your agenda in another calendar program. Anybody who has the address can read it, private
      events too.
    </FeedCard>
  </div>
</template>
