<script setup lang="ts">
import FeedCard from '../channels/FeedCard.vue';
import { t } from '../locales/i18n';
import AgendaHeader from './AgendaHeader.vue';
import ImportCard from './ImportCard.vue';
import OutsideCalendars from './OutsideCalendars.vue';
</script>

<template>
  <div class="page narrow">
    <AgendaHeader :title="t('agenda.importAndSubscribe')" />
    <ImportCard />
    <OutsideCalendars />
    <FeedCard path="/agenda/feed">
      {{ t('agenda.seeAgendaAnotherCalendar') }}
    </FeedCard>
  </div>
</template>
