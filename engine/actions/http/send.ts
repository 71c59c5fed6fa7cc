import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { LIMITS } from '../../limits.js';
import { ActionFailure } from '../outcome.js';
import type { AllowedHost } from './allowed-hosts.js';
import { checkAddresses, entriesFor } from './guard.js';
import { hostnameOf } from './host-patterns.js';
import { isRedirect, redirected } from './redirect.js';
import type { Request } from './request.js';

export interface Answer {
  host: string;
  status: number;
  type: string;
  headers: IncomingMessage['headers'];
  body: Buffer;
  /** It went on past the limit, and `body` is its beginning. */
  isCut: boolean;
}

const COMMON_HEADERS = {
  'user-agent': 'Espalier',
  accept: 'application/json, */*;q=0.5',
  'accept-encoding': 'identity',
};

async function exchange(request: Request, list: AllowedHost[], signal: AbortSignal) {
  const { url, method, headers, body, mask } = request;
  const entries = entriesFor(url, list);
  const timedOut = once(signal, 'abort').then(() => Promise.reject(signal.reason));
  const found = await Promise.race([lookup(hostnameOf(url), { all: true }), timedOut]);
  checkAddresses(
    url,
    found.map(({ address }) => address),
    entries,
    mask.isInUse,
  );

  // A second look-up could give another address than those that were checked.
  const pinned: LookupFunction = (_, { all }, done) =>
    all ? done(null, found) : done(null, found[0]?.address ?? '', found[0]?.family);
  const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
  const options = { ...COMMON_HEADERS, ...Object.fromEntries(headers), ...length };
  return new Promise<IncomingMessage>((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, { method, headers: options, lookup: pinned, agent: false, signal }, resolve)
      .on('error', reject)
      .on('close', () => reject(new Error('The connection closed with no answer')))
      .end(body === undefined ? undefined : Buffer.from(body));
  });
}

async function answerOf(response: IncomingMessage, host: string, most: number): Promise<Answer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > most) break;
  }
  return {
    host,
    status: response.statusCode ?? 0,
    type: response.headers['content-type'] ?? '',
    headers: response.headers,
    body: Buffer.concat(chunks),
    isCut: size > most,
  };
}

function failureOf(error: unknown, host: string, signal: AbortSignal): ActionFailure {
  if (error instanceof ActionFailure) return error;
  if (signal.aborted) {
    const message = `${host} didn’t answer within ${LIMITS.httpSeconds} seconds.`;
    return new ActionFailure('http_timeout', message, true);
  }
  // Only the code, because a message may quote what was sent.
  const { code = 'no answer' } = error as { code?: string };
  return /CERT|SSL|TLS|UNABLE_TO|EPROTO/.test(code)
    ? new ActionFailure('http_tls', `There is no trusted connection to ${host} (${code}).`)
    : new ActionFailure('http_unreachable', `${host} can’t be reached (${code}).`, true);
}

/** Makes the call and follows its redirects, checking each host against the list. */
export async function send(
  first: Request,
  list: AllowedHost[],
  signal = AbortSignal.timeout(LIMITS.httpSeconds * 1000),
): Promise<Answer> {
  let request = first;
  try {
    for (let redirects = 0; redirects <= LIMITS.httpRedirects; redirects++) {
      const response = await exchange(request, list, signal);
      const {
        statusCode: status = 0,
        headers: { location },
      } = response;
      const isFollowed = isRedirect(status) && !first.staysPut;
      if (!isFollowed || !location || !URL.canParse(location, request.url.href)) {
        return await answerOf(
          response,
          request.url.host,
          first.mostBytes ?? LIMITS.httpAnswerBytes,
        );
      }
      response.destroy();
      request = redirected(request, status, location);
    }
  } catch (error) {
    throw failureOf(error, request.url.host, signal);
  }
  const message = `${first.url.host} redirects more than ${LIMITS.httpRedirects} times.`;
  throw new ActionFailure('http_redirects', message);
}
