import { ActionFailure } from '../outcome.js';
import { reachOf } from './addresses.js';
import type { AllowedHost } from './allowed-hosts.js';
import { isWeb, matches } from './host-patterns.js';

export const notAllowed = (message: string) => new ActionFailure('http_not_allowed', message);

/** The entries of the allow-list that cover a URL. Throws if there are none. */
export function entriesFor(url: URL, list: AllowedHost[]): AllowedHost[] {
  if (!isWeb(url)) throw notAllowed('Only http and https can be called.');
  const entries = list.filter(({ host }) => matches(host, url));
  if (entries.length) return entries;
  throw notAllowed(`${url.host} is not an allowed host. An administrator adds it under Settings.`);
}

/** Throws unless every address that DNS gave for a listed host may be called. */
export function checkAddresses(
  url: URL,
  addresses: string[],
  entries: AllowedHost[],
  hasSecret: boolean,
): void {
  const reaches = addresses.map(reachOf);
  if (reaches.includes('barred')) {
    throw notAllowed(
      `${url.host} has a link-local, metadata or reserved address, which is never called.`,
    );
  }
  if (reaches.includes('private') && !entries.some((entry) => entry.isPrivate)) {
    throw notAllowed(
      `${url.host} has a private address. An administrator can allow that under Settings.`,
    );
  }
  if (hasSecret && url.protocol === 'http:' && reaches.includes('public')) {
    throw notAllowed(`A secret would go to ${url.host} unencrypted. Use https.`);
  }
}
