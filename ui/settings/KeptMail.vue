<script setup lang="ts">
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';

const LISTS = { to: 'To', cc: 'Copy to', bcc: 'Blind copy to' } as const;

const mails = usePages((cursor) =>
  answer(api.GET('/kept-mail', { params: { query: { cursor, limit: 20 } } })),
);
const written = (recipients: Api['KeptMail']['to']) =>
  recipients
    .map(({ name, address }) => (name ? `${name} <${address || 'no address'}>` : address))
    .join(', ');
</script>

<template>
  <section class="card stack" aria-label="Kept mail">
    <h2>Kept mail</h2>
    <p class="muted">
      While no <RouterLink to="/settings/mail">mail server</RouterLink> is set, mail is kept here
      and not sent.
    </p>
    <PagedList :pages="mails">
      <template #default="{ items }">
        <details v-for="mail in items" :key="mail.id">
          <summary>
            {{ mail.subject || 'No subject' }}
            <span class="small muted">{{ formatInstant(mail.createdAt) }}</span>
          </summary>
          <div class="stack tight">
            <template v-for="(label, list) in LISTS" :key="list">
              <p v-if="mail[list].length" class="small muted">
                {{ label }} {{ written(mail[list]) }}
              </p>
            </template>
            <p class="quote typed">{{ mail.text }}</p>
            <p v-if="mail.projectId" class="small">
              <RouterLink :to="`/projects/${mail.projectId}`">Open its project</RouterLink>
            </p>
          </div>
        </details>
      </template>
      <template #empty><p class="muted">There is none.</p></template>
    </PagedList>
  </section>
</template>

<style scoped>
summary {
  font-weight: 400;
  overflow-wrap: anywhere;
}
</style>
