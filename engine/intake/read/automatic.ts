import type { Head } from './head.js';

const AWAY =
  /^(auto(matic)?[- ]?(reply|response)|out of (the )?office( autoreply)?|automatische antwort|abwesenheitsnotiz|risposta automatica|réponse automatique|respuesta automática) ?:/i;

/**
 * Why no person wrote this mail, if none did. Such mail is never acted on or answered. Calendar
 * programs mark their invitations and answers as automatic, so for those only bounces and lists count.
 */
export function whyAutomatic({ all, from, subject }: Head, isInvitation = false): string | null {
  const says = (name: string, pattern = /./) => all(name).some((value) => pattern.test(value));
  if (says('content-type', /^multipart\/report/i) || says('x-failed-recipients')) {
    return 'It is a bounce or a receipt.';
  }
  if (
    (!isInvitation && says('auto-submitted', /^auto-replied/i)) ||
    says('precedence', /^auto[-_]reply/i) ||
    ['x-autoreply', 'x-autorespond'].some((name) => says(name)) ||
    AWAY.test(subject)
  ) {
    return 'It is an automatic reply.';
  }
  if (says('return-path', /^< ?>$/) || /^(mailer-daemon|postmaster)@/.test(from?.address ?? '')) {
    return 'It is a bounce or a receipt.';
  }
  if (
    says('precedence', /^(bulk|junk|list)/i) ||
    ['list-id', 'list-post', 'list-unsubscribe'].some((name) => says(name))
  ) {
    return 'It comes from a mailing list, or is bulk mail.';
  }
  return !isInvitation && says('auto-submitted', /^(?!no\b)./i) ? 'A program sent it.' : null;
}
