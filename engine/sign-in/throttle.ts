import { createHash } from 'node:crypto';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { oncePer } from '../collections.js';
import { LIMITS } from '../limits.js';
import { throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';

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
    byLogin: limiter('login', LIMITS.signInFailuresPerLogin),
    byAddress: limiter('address', LIMITS.signInFailuresPerAddress),
  };
});

/**
 * Runs a password check unless too many have failed. An attempt is counted before it is made, so
 * parallel guesses can't slip through, and is given back if it succeeds. A login's count is kept
 * for each address, so that a stranger can't lock its owner out.
 */
export async function throttle(
  db: Db,
  login: string,
  address: string,
  check: () => Promise<boolean>,
): Promise<boolean> {
  const { byLogin, byAddress } = limitersOf(db);
  const key = createHash('sha256').update(`${address} ${login.toLowerCase()}`).digest('hex');
  try {
    await byLogin.consume(key);
    await byAddress.consume(address);
  } catch (error) {
    if (!(error instanceof RateLimiterRes)) throw error;
    const retryAfter = Math.ceil(error.msBeforeNext / 1000);
    const detail = `Too many failed attempts. Try again in ${Math.ceil(retryAfter / 60)} minutes.`;
    throw throttled('too_many_attempts', detail, { retryAfter });
  }
  if (!(await check())) return false;
  await Promise.all([byLogin.delete(key), byAddress.reward(address)]);
  return true;
}

export async function forgetOldFailures(db: Db, now: Date): Promise<void> {
  await db(TABLE).where('expire', '<', now.getTime()).delete();
}
