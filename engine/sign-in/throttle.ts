import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { oncePer } from '../collections.js';
import { LIMITS } from '../limits.js';
import { throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { hashOf } from './random.js';

const TABLE = 'sign_in_failures';
const WINDOW_SECONDS = 15 * 60;

const limitersOf = oncePer((db: Db) => {
  const limiter = (keyPrefix: string, points: number) =>
    new RateLimiterPostgres({
      storeClient: db,
      storeType: 'knex',
      tableName: TABLE,
      tableCreated: true,
      clearExpiredByTimeout: false,
      duration: WINDOW_SECONDS,
      keyPrefix,
      points,
    });
  return {
    login: limiter('login', LIMITS.signInFailuresPerLogin),
    address: limiter('address', LIMITS.signInFailuresPerAddress),
    code: limiter('code', LIMITS.codeFailuresPerPerson),
    resetRequest: limiter('reset-request', LIMITS.resetRequestsPerAddress),
    resetMail: limiter('reset-mail', LIMITS.resetMailsPerPerson),
    feed: limiter('feed', LIMITS.feedReadsPerPerson),
    outsideFeed: limiter('outside-feed', LIMITS.feedFetchesPerPerson),
    publicRead: limiter('public-read', LIMITS.publicReadsPerAddress),
    proposer: limiter('proposer', LIMITS.proposalsPerAddress),
    proposal: limiter('proposal', LIMITS.proposalsPerPage),
    oidc: limiter('oidc', LIMITS.oidcStartsPerAddress),
  };
});

/** Counts one attempt, and refuses one too many. */
export async function count(
  db: Db,
  limiter: keyof ReturnType<typeof limitersOf>,
  key: string,
): Promise<void> {
  try {
    await limitersOf(db)[limiter].consume(key);
  } catch (error) {
    if (!(error instanceof RateLimiterRes)) throw error;
    const retryAfter = Math.ceil(error.msBeforeNext / 1000);
    const detail = `Too many attempts. Try again in ${Math.ceil(retryAfter / 60)} minutes.`;
    throw throttled('too_many_attempts', detail, { retryAfter });
  }
}

const keyOf = (login: string) => hashOf(login.toLowerCase());

/**
 * Runs a password check unless too many have failed. An attempt is counted before it is made, so
 * parallel guesses can't slip through, and is given back if it succeeds. A login's count is kept
 * for each address, so that a stranger can't lock its owner out.
 */
export async function throttle<T>(
  db: Db,
  login: string,
  address: string,
  check: () => Promise<T>,
): Promise<T> {
  const key = `${keyOf(login)}:${hashOf(address)}`;
  await count(db, 'login', key);
  await count(db, 'address', address);
  const result = await check();
  const limiters = limitersOf(db);
  if (result) await Promise.all([limiters.login.delete(key), limiters.address.reward(address)]);
  return result;
}

/** Whoever guesses codes has the password already, so their count is one for all addresses. */
export async function throttleCode(db: Db, personId: string, check: () => Promise<boolean>) {
  await count(db, 'code', personId);
  const isRight = await check();
  if (isRight) await forgiveCodes(db, personId);
  return isRight;
}

export async function forgiveCodes(db: Db, personId: string): Promise<void> {
  await db(TABLE).where('key', `code:${personId}`).delete();
}

export async function forgiveLogin(db: Db, login: string): Promise<void> {
  await db(TABLE)
    .where('key', 'like', `login:${keyOf(login)}:%`)
    .delete();
}

export async function forgiveAddresses(db: Db): Promise<void> {
  await db(TABLE).where('key', 'like', 'address:%').delete();
}

export async function forgetOldFailures(db: Db, now: Date): Promise<void> {
  await db(TABLE).where('expire', '<', now.getTime()).delete();
}
