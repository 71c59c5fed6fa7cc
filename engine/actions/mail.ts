import { shortened } from '../definitions/dialects/foreign.js';
import { LIMITS } from '../limits.js';
import { oneLine } from '../mail/headers.js';
import type { Mail } from '../mail/outbox.js';
import { sendOnce } from '../mail/send.js';
import { NotSent } from '../mail/transport.js';
import { storableText } from '../text.js';
import type { Kind } from './kind.js';
import { ActionFailure } from './outcome.js';
import { addressIn, badRecipient, entriesIn, findRecipient } from './recipients.js';
import { isFixed } from './template.js';

const LISTS = ['to', 'cc', 'bcc'] as const;
const TOO_MANY = `has more than ${LIMITS.mailRecipients} recipients.`;

export const mail: Kind = {
  takes: /^(to|cc|bcc|subject|text)$/,
  needs: ['to', 'subject'],
  faultsOf(inputs) {
    const entries = LISTS.map((list) => inputs[list] ?? '')
      .filter(isFixed)
      .flatMap(entriesIn);
    if (entries.length > LIMITS.mailRecipients) return [TOO_MANY];
    return entries
      .filter((entry) => /[\s<>]|@$|^@/.test(entry) && !addressIn(entry))
      .map(
        (entry) =>
          `is sent to “${shortened(entry)}”. Write addresses or logins, with commas between.`,
      );
  },
  async perform(inputs, evaluator, { db, projectId, processId, idempotencyKey }) {
    const text = async (name: string) => storableText(await evaluator.text(inputs[name]));
    const message: Mail = {
      ...{ to: [], cc: [], bcc: [] },
      subject: oneLine(await text('subject')),
      text: await text('text'),
    };
    let count = 0;
    for (const list of LISTS) {
      for (const entry of new Set(entriesIn(await text(list)))) {
        if (++count > LIMITS.mailRecipients) throw badRecipient(`The mail ${TOO_MANY}`);
        const recipient = await findRecipient(db, processId, entry);
        if (recipient) message[list].push(recipient);
      }
    }
    if (!count)
      throw badRecipient(`The mail has no recipient: “${shortened(inputs.to ?? '')}” is empty.`);
    // All of them are disabled, which is no reason to stop the process.
    if (!LISTS.some((list) => message[list].length)) return {};
    try {
      await sendOnce(db, idempotencyKey, projectId, message);
      return {};
    } catch (error) {
      if (!(error instanceof NotSent)) throw error;
      const code = error.isPassing ? 'mail_unavailable' : 'mail_refused';
      throw new ActionFailure(code, error.message, error.isPassing);
    }
  },
};
