import { computed } from 'vue';
import { t } from '../locales/i18n';

export const SECURITIES = computed(() => ({
  starttls: 'STARTTLS',
  tls: t('mail.tlsFromTheStart'),
  none: t('common.noneLabel'),
}));

export const KINDS = computed(() => ({
  notification: t('mail.notification'),
  digest: t('mail.digest'),
  action: t('mail.automaticAction'),
  answer: t('mail.answer'),
  invitation: t('mail.invitation'),
  minutes: t('mail.minutes'),
  report: t('common.report'),
  test: t('common.test'),
}));

export const STATUSES = computed(() => ({
  queued: t('common.waiting'),
  sending: t('mail.sending'),
  sent: t('mail.sent'),
  failed: t('common.failed'),
  kept: t('mail.keptLabel'),
  dropped: t('common.dropped'),
}));

export const optionsOf = <T extends string>(words: Record<T, string>) =>
  (Object.entries(words) as [T, string][]).map(([value, label]) => ({ value, label }));
