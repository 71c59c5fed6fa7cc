/** What the database holds is asked of PostgreSQL, so that no table can be forgotten. */
import pg from 'pg';
import type { Db } from '../store/connection.js';

export const quoted = pg.escapeIdentifier;

/** Knex keeps these itself. The manifest lists the migrations. */
export const KNEX_TABLES = ['migrations', 'migrations_lock'];

const OWN_SCHEMA = '(select oid from pg_namespace where nspname = current_schema())';

const notOfExtension = (id: string) =>
  `not exists (select from pg_depend e where e.objid = ${id} and e.deptype = 'e')`;

/** A server's or a role's own settings must change neither how values are written, nor cut this off. */
const SESSION = `
  set local datestyle = 'ISO, YMD'; set local intervalstyle = postgres; set local timezone = 'UTC';
  set local extra_float_digits = 3; set local bytea_output = hex; set local statement_timeout = 0;
  set local idle_in_transaction_session_timeout = 0`;

/** The connection under a transaction: COPY needs it, and Knex would rename what it is given. */
export async function connectionOf(trx: Db): Promise<pg.Client> {
  const client: pg.Client = await trx.client.acquireConnection();
  await client.query(SESSION);
  return client;
}

/** Without the columns that PostgreSQL works out from others. */
export async function tablesIn(client: pg.Client) {
  const { rows } = await client.query<{ name: string; columns: string[] }>(`
    select relname as name, array(
             select attname::text from pg_attribute
              where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
              order by attnum) as columns
      from pg_class c
     where relnamespace = ${OWN_SCHEMA} and relkind = 'r' and ${notOfExtension('c.oid')}
     order by relname`);
  return rows;
}

/** `value` is null until the first number is taken. */
export async function sequencesIn(client: pg.Client) {
  const { rows } = await client.query<{ name: string; value: string | null }>(`
    select sequencename as name, last_value::text as value from pg_sequences
     where schemaname = current_schema() order by 1`);
  return rows;
}

/** In the order of their making, which is also the order in which they cascade. */
export async function foreignKeysIn(client: pg.Client) {
  const { rows } = await client.query<{ source: string; name: string; definition: string }>(`
    select conrelid::regclass::text as source, conname as name,
           pg_get_constraintdef(oid) as definition
      from pg_constraint where contype = 'f' and connamespace = ${OWN_SCHEMA} order by oid`);
  return rows;
}

/** Tables, sequences, functions, types and collations, each as DROP names it. */
export async function objectsIn(client: pg.Client) {
  const { rows } = await client.query<{ type: string; identity: string }>(`
    select o.type, o.identity from pg_depend d, pg_identify_object(classid, objid, 0) o
     where refclassid = 'pg_namespace'::regclass and refobjid = ${OWN_SCHEMA} and deptype = 'n'
       and o.type <> 'extension' and ${notOfExtension('d.objid')}
     order by o.type <> 'table'`);
  return rows;
}
