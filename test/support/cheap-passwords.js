import { scryptSync } from 'node:crypto';
import pg from 'pg';

/**
 * Stores a password under a hash of almost no cost, which a hash may state. Tests sign in hundreds
 * of times, and at the real cost that takes minutes. Espaliers of a test's own keep real hashes.
 */
export async function setCheapPassword(databaseUrl, login, password) {
  const key =
    password && scryptSync(password, 'salt', 32, { N: 16, r: 1, p: 1 }).toString('base64url');
  const database = new pg.Client(databaseUrl);
  await database.connect();
  await database
    .query('update people set password_hash = $1 where login = $2', [
      key && `scrypt$16$1$1$salt$${key}`,
      login,
    ])
    .finally(() => database.end());
}
