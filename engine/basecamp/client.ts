/** One request to Basecamp, and what its answer means, as github.com/basecamp/bc3-api describes. */
import type { AllowedHost } from '../actions/http/allowed-hosts.js';
import { Mask } from '../actions/http/mask.js';
import { type Answer, send } from '../actions/http/send.js';
import { ActionFailure } from '../actions/outcome.js';
import { LIMITS } from '../limits.js';
import type { Access } from './schemas.js';

export type Reply =
  | { is: 'page'; json: unknown; next: string | undefined }
  /** Too many requests. */
  | { is: 'throttled'; problem: string; seconds: number }
  /** `passing` may work another time; `missing` is about this page alone; `fatal` about all. */
  | { is: 'passing' | 'missing' | 'fatal'; problem: string };

/** A longer wait holds neither a request nor a worker. */
export const SHORT_WAIT_SECONDS = 10;

export function nextIn(header = ''): string | undefined {
  const links = [...header.matchAll(/<([^<>]*)>([^<]*)/g)];
  return links.find(([, , rest = '']) => /;\s*rel="?next\b/i.test(rest))?.[1];
}

export function secondsIn(header = '', now = Date.now()): number {
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - now) / 1000;
  if (Number.isNaN(seconds)) return SHORT_WAIT_SECONDS;
  return Math.min(Math.max(1, Math.ceil(seconds)), LIMITS.basecampHours * 3600);
}

function replyOf({ status, headers, body, isCut }: Answer): Reply {
  const answered = `Basecamp answered ${status}.`;
  if (status === 429) {
    const seconds = secondsIn(headers['retry-after']);
    return { is: 'throttled', problem: 'Basecamp has asked for a pause.', seconds };
  }
  if (status >= 500 || status === 408) return { is: 'passing', problem: answered };
  if (status === 401)
    return { is: 'fatal', problem: 'Basecamp doesn’t take the token. It may have expired.' };
  if (/account inactive/i.test(String(headers.reason)))
    return { is: 'fatal', problem: 'The Basecamp account is inactive.' };
  if (status === 403 || status === 404)
    return { is: 'missing', problem: 'Basecamp doesn’t have it, or the token may not see it.' };
  if (status !== 200) return { is: 'missing', problem: answered };
  if (isCut) return { is: 'missing', problem: 'Basecamp’s answer is too large.' };
  try {
    return {
      is: 'page',
      json: JSON.parse(body.toString()),
      next: nextIn(headers.link?.toString()),
    };
  } catch {
    return { is: 'passing', problem: 'Basecamp’s answer is not JSON.' };
  }
}

/** The token goes to the account's own address only, whatever an answer links or redirects to. */
export async function ask(access: Access, address: string, hosts: AllowedHost[]): Promise<Reply> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.href.startsWith(`${access.account}/`))
    return { is: 'missing', problem: 'A link leads out of the account, and wasn’t followed.' };
  const headers = new Map([
    ['authorization', `Bearer ${access.token}`],
    ['user-agent', `Espalier (${access.contact})`],
  ]);
  const request = { url, method: 'GET', headers, mask: new Mask([access.token]) };
  try {
    return replyOf(await send({ ...request, staysPut: true, mostBytes: LIMITS.fileBytes }, hosts));
  } catch (error) {
    if (!(error instanceof ActionFailure)) throw error;
    return { is: error.isPassing ? 'passing' : 'fatal', problem: error.message };
  }
}
