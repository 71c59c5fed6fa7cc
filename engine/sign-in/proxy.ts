/** Signing in by a header that a proxy in front has set. */
import ipaddr from 'ipaddr.js';
import { type Actor, demandAdmin } from '../access/rule.js';
import { invalid, unauthenticated } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { admit } from './admit.js';
import type { Attempt } from './credentials.js';
import type { ProxySettings } from './schemas.js';
import { readSection } from './settings.js';
import { isLogin, personByLogin } from './ties.js';

export interface Hop {
  /** The other end of the connection itself, which no header can change. */
  peer: string;
  header(name: string): string;
}

export function isListed(peer: string, ranges: string[]): boolean {
  if (!ipaddr.isValid(peer)) return false;
  const address = ipaddr.process(peer);
  return ranges.some((range) => {
    const [base, bits] = range.includes('/') ? ipaddr.parseCIDR(range) : [ipaddr.process(range)];
    return (
      base.kind() === address.kind() && address.match(base, bits ?? base.toByteArray().length * 8)
    );
  });
}

function loginIn(hop: Hop, { isOn, addresses, loginHeader }: ProxySettings): string | null {
  // A header sent twice arrives joined by a comma, which no login holds.
  const login = hop.header(loginHeader);
  return isOn && isListed(hop.peer, addresses) && isLogin(login) ? login : null;
}

export const vouchedLogin = async (db: Db, hop: Hop) =>
  loginIn(hop, await readSection(db, 'proxy'));

export async function signInByProxy(db: Db, hop: Hop, attempt: Attempt) {
  const settings = await readSection(db, 'proxy');
  const login = loginIn(hop, settings);
  if (!login)
    throw unauthenticated('not_vouched_for', 'No trusted proxy names you. Sign in another way.');
  const identity = {
    provider: 'proxy',
    issuer: '',
    subject: login.toLowerCase(),
    login,
    name: hop.header(settings.nameHeader),
    email: hop.header(settings.emailHeader),
  } as const;
  const { person } = await personByLogin(db, identity, settings.createsPeople);
  return admit(db, person, { method: 'proxy', vouchedLogin: login }, attempt);
}

export function testProxy(actor: Actor, { addresses, loginHeader }: ProxySettings, hop: Hop) {
  demandAdmin(actor);
  const [login, from] = [hop.header(loginHeader), `This request came from ${hop.peer}`];
  if (!isListed(hop.peer, addresses)) throw invalid('test_failed', `${from}, which is not listed.`);
  if (!login) throw invalid('test_failed', `${from}, but has no header ${loginHeader}.`);
  if (!isLogin(login))
    throw invalid('test_failed', `${loginHeader} holds “${login}”, which can’t be a login.`);
  return { findings: [`${from}, which is listed.`, `${loginHeader} names “${login}”.`] };
}
