import pg from 'pg';
import { shared } from './client.js';

/** Gives the rows. */
export async function sql(url, text, ...values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/**
 * Settings for an Espalier of a test's own on the shared servers: an empty database whose owner is
 * no superuser, and a task queue.
 */
export async function outsideServices() {
  const name = `own_${crypto.randomUUID().slice(0, 8)}`;
  const { databaseUrl, temporalAddress } = shared();
  await sql(databaseUrl, `create role ${name} login password '${name}'`);
  await sql(databaseUrl, `create database ${name} owner ${name}`);
  const own = { pathname: name, username: name, password: name };
  return {
    DATABASE_URL: Object.assign(new URL(databaseUrl), own).href,
    TEMPORAL_ADDRESS: temporalAddress,
    TEMPORAL_TASK_QUEUE: name,
  };
}
