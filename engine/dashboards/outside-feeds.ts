/** Fetches feeds through the guard that actions have, and keeps them for a while. */
import type { Actor } from '../access/rule.js';
import { type AllowedHost, allowedHosts } from '../actions/http/allowed-hosts.js';
import { Mask } from '../actions/http/mask.js';
import { send } from '../actions/http/send.js';
import { ActionFailure } from '../actions/outcome.js';
import { sizeInWords } from '../files/names.js';
import { LIMITS } from '../limits.js';
import { count } from '../sign-in/throttle.js';
import type { Db } from '../store/connection.js';
import { readFeed, unreadFeed } from './read-feed.js';
import type { OutsideFeed } from './schemas.js';

const FRESH_MS = 15 * 60_000;
const FAILED_MS = 60_000;
const KEPT_FEEDS = 200;

/** `hosts` is the list under which it was fetched: a change to that takes effect at once. */
const kept = new Map<string, { hosts: string; until: number; feed: Promise<OutsideFeed> }>();

async function fetchFeed(url: URL, hosts: AllowedHost[]): Promise<OutsideFeed> {
  const headers = new Map([['accept', 'application/atom+xml, application/rss+xml, */*;q=0.5']]);
  const mostBytes = LIMITS.outsideFeedBytes;
  const answer = await send(
    { url, method: 'GET', headers, mask: new Mask([]), mostBytes },
    hosts,
  ).catch((error: unknown) => {
    throw error instanceof ActionFailure ? unreadFeed(error.message) : error;
  });
  if (answer.status !== 200)
    throw unreadFeed(`${answer.host} answered ${answer.status}. Check the address.`);
  if (answer.isCut) throw unreadFeed(`The feed is larger than ${sizeInWords(mostBytes)}.`);
  return readFeed(answer.body, answer.type, url.href);
}

export async function readOutsideFeed(db: Db, actor: Actor, address: string, now: Date) {
  const [url, list] = [new URL(address), await allowedHosts(db)];
  const hosts = JSON.stringify(list);
  const fresh = () => {
    const found = kept.get(url.href);
    return found?.hosts === hosts && found.until > now.getTime() ? found.feed : undefined;
  };
  if (!fresh()) await count(db, 'outsideFeed', actor.id);
  // Somebody else may have begun to fetch it meanwhile.
  const known = fresh();
  if (known) return known;

  const entry = { hosts, until: now.getTime() + FRESH_MS, feed: fetchFeed(url, list) };
  entry.feed.catch(() => (entry.until = now.getTime() + FAILED_MS));
  kept.delete(url.href);
  kept.set(url.href, entry);
  for (const oldest of [...kept.keys()].slice(0, -KEPT_FEEDS)) kept.delete(oldest);
  return entry.feed;
}
