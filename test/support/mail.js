import pg from 'pg';
import { shared } from './client.js';

/** Settings for an Espalier with its own database and task queue on the shared servers. */
export async function apartFromShared(name) {
  const { databaseUrl, temporalAddress } = shared();
  const db = new pg.Client(databaseUrl);
  await db.connect();
  await db.query(`create database ${name}`).finally(() => db.end());
  return {
    DATABASE_URL: databaseUrl.replace(/postgres$/, name),
    TEMPORAL_ADDRESS: temporalAddress,
    TEMPORAL_TASK_QUEUE: name,
    ESPALIER_SECRET_KEY: 'a key for tests, and long enough for that',
  };
}

/** The body of `PUT /mail-settings` for a server from `startMailServer`. */
export const settingsFor = (smtp, more = {}) => ({
  ...{ isOn: true, host: '127.0.0.1', port: smtp.port, security: 'none' },
  ...{ login: 'robot', password: 'p@ss', from: 'Work <work@example.com>', ...more },
});
