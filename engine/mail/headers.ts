import { createHash } from 'node:crypto';
import { clipped } from '../text.js';
import type { Mail } from './outbox.js';

const SUBJECT_CHARACTERS = 500;

/** For ids made while no sender is known. */
export const NO_DOMAIN = 'espalier.invalid';

export const oneLine = (text: string): string =>
  clipped(text.replace(/[\s\p{Cc}]+/gu, ' ').trim(), SUBJECT_CHARACTERS);

export const isMessageId = (text: string): boolean => /^<[!-;=?-~]{1,900}>$/.test(text);

export function messageIdFor(key: string, from = ''): string {
  const id = createHash('sha256').update(key).digest('hex').slice(0, 32);
  return `<${id}@${/@([\w.-]+)>?$/.exec(from)?.[1] ?? NO_DOMAIN}>`;
}

/** What the delivery log shows of a mail. */
export const summaryOf = ({ to, cc, bcc, subject }: Mail) => ({
  recipients: [...to, ...cc, ...bcc].map(({ name, address }) => address || name).join(', '),
  subject,
});
