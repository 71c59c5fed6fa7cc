<script setup lang="ts">
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';

const LISTS = { to: t('common.to'), cc: t('common.copyTo'), bcc: t('common.blindCopyTo') } as const;

const mails = usePages((cursor) =>
  answer(api.GET('/kept-mail', { params: { query: { cursor, limit: 20 } } })),
);
const written = (recipients: Api['KeptMail']['to']) =>
  recipients
    .map(({ name, address }) =>
      name ? `${name} <${address || t('settings.noAddress')}>` : address,
    )
    .join(', ');
</script>

<template>
  <section class="card stack" :aria-label="t('settings.keptMail')">
    <h2>{{ t('settings.keptMail') }}</h2>
    <p class="muted">
      <RichText message="settings.whileNoSetMail">
        <template #link
          ><RouterLink to="/settings/mail">{{ t('settings.mailServer') }}</RouterLink></template
        >
      </RichText>
    </p>
    <PagedList :pages="mails">
      <template #default="{ items }">
        <details v-for="mail in items" :key="mail.id">
          <summary>
            {{ mail.subject || t('settings.noSubject') }}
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
              <RouterLink :to="`/projects/${mail.projectId}`">{{
                t('settings.openItsProject')
              }}</RouterLink>
            </p>
          </div>
        </details>
      </template>
      <template #empty
        ><p class="muted">{{ t('common.thereIsNone') }}</p></template
      >
    </PagedList>
  </section>
</template>

<style scoped>
summary {
  font-weight: 400;
  overflow-wrap: anywhere;
}
</style>
