import { allowedHosts } from '../../actions/http/allowed-hosts.js';
import { isWeb } from '../../actions/http/host-patterns.js';
import { Mask } from '../../actions/http/mask.js';
import { send } from '../../actions/http/send.js';
import { ActionFailure } from '../../actions/outcome.js';
import { LIMITS } from '../../limits.js';
import { invalid } from '../../refusal.js';
import { count } from '../../sign-in/throttle.js';
import type { Db } from '../../store/connection.js';
import { unreadable } from './commit.js';
import type { Log } from './read.js';
import { readXmlLog } from './xml.js';

/** Anybody may ask, so of an answer that is no feed they learn nothing but its status. */
export async function fetchFeed(db: Db, personId: string, address: string): Promise<Log> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isWeb(url) || url.username || url.password)
    throw invalid('bad_address', 'Give the feed’s http or https address, with no password in it.');
  await count(db, 'feed', personId);
  const request = {
    ...{ url, method: 'GET', mask: new Mask([]), mostBytes: LIMITS.fileBytes },
    headers: new Map([['accept', 'application/atom+xml, application/xml;q=0.9']]),
  };
  const { host, status, body, isCut } = await send(request, await allowedHosts(db)).catch(
    (error: unknown) => {
      throw error instanceof ActionFailure ? invalid(error.code, error.message) : error;
    },
  );
  if (status !== 200)
    throw invalid('feed_refused', `${host} answered ${status}. Check the address.`);
  if (isCut) throw unreadable(`The feed is over ${LIMITS.fileBytes / 1024 ** 2} MB.`);
  if (/<(\w+:)?feed\b/.test(body.toString('latin1', 0, 8192).replaceAll('\0', '')))
    return readXmlLog(body);
  throw unreadable(`What ${host} answered is not an Atom feed. Check the address.`);
}
