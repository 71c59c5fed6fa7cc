import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { readBody } from './body.js';

const MAY_HAVE_ONE = /text\/calendar|application\/ics|\.ics\b/i;
const METHOD = /^METHOD:\s*(REQUEST|CANCEL|REPLY)\s*$/im;

/** The calendar of a mail that invites, cancels or answers. Any other is a file like all files. */
export async function invitationIn(raw: Buffer): Promise<Buffer | undefined> {
  if (!MAY_HAVE_ONE.test(raw.toString('latin1'))) return undefined;
  try {
    return (await readBody(raw)).parts
      .filter(({ type, name }) => MAY_HAVE_ONE.test(`${type} ${name}`))
      .map(({ content }) => content)
      .find(
        (content) => content.length <= LIMITS.fileBytes && METHOD.test(content.toString('latin1')),
      );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
