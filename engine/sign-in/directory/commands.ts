/** What administrators do with the directory: test it, look through it, and import from it. */
import { z } from 'zod';
import { type Actor, demandAdmin } from '../../access/rule.js';
import { auditChange } from '../../audit/record.js';
import { LIMITS } from '../../limits.js';
import { Person } from '../../people/model.js';
import { conflict, invalid, Refusal } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import type { LdapSettings } from '../schemas.js';
import { readSection } from '../settings.js';
import { personByLogin, personWithLogin } from '../ties.js';
import { DirectoryFailure, inDirectory } from './connection.js';
import { type Entry, hasLogin, holding, search, withLogin } from './entries.js';

export const DirectoryView = z.object({
  items: z.array(
    z.object({
      login: z.string(),
      name: z.string().optional(),
      email: z.string().optional(),
      isTied: z.boolean(),
    }),
  ),
  next: z.null(),
  isCut: z.boolean().describe('There are more; narrow the search'),
});

export const ImportResult = z
  .object({
    created: z.int(),
    updated: z.int(),
    skipped: z.array(z.object({ login: z.string(), reason: z.string() })),
  })
  .meta({ id: 'DirectoryImport' });

const withReason = (code: string) => (error: unknown) => {
  throw error instanceof DirectoryFailure ? invalid(code, error.reason) : error;
};

async function savedSettings(db: Db): Promise<LdapSettings> {
  const settings = await readSection(db, 'ldap');
  if (settings.url && settings.baseDn) return settings;
  throw conflict('no_directory', 'Set up the directory under Settings, Signing in first.');
}

const entriesWith = (db: Db, settings: LdapSettings, text: string) =>
  inDirectory(db, settings, (client) =>
    search(client, settings, holding(settings, text), LIMITS.directoryEntries),
  );

export async function testDirectory(db: Db, actor: Actor, settings: LdapSettings) {
  demandAdmin(actor);
  if (!settings.url || !settings.baseDn)
    throw invalid('test_failed', 'Fill in the server and the base first.');
  const entries = await entriesWith(db, settings, '').catch(withReason('test_failed'));
  const [first] = entries;
  if (!first)
    throw invalid(
      'test_failed',
      `The directory answers, but no entry under the base fits the filter and has ${settings.loginAttribute}.`,
    );
  if (!first.subject)
    throw invalid(
      'test_failed',
      `${first.dn} has no ${settings.idAttribute}. Choose another id attribute.`,
    );
  const most = LIMITS.directoryEntries;
  const isPlain = !settings.startTls && !settings.url.startsWith('ldaps');
  return {
    findings: [
      `People found: ${entries.length > most ? `more than ${most}` : entries.length}.`,
      `The first has the login “${first.login}”, the name “${first.name ?? ''}” and the address “${first.email ?? ''}”.`,
      ...(isPlain ? ['Passwords will travel unencrypted. Use ldaps:// or StartTLS.'] : []),
    ],
  };
}

export async function listDirectory(db: Db, actor: Actor, text: string) {
  demandAdmin(actor);
  const entries = await entriesWith(db, await savedSettings(db), text).catch(
    withReason('directory_failed'),
  );
  const tied = new Set<string>(await db('ties').where({ provider: 'ldap' }).pluck('subject'));
  const items = entries
    .slice(0, LIMITS.directoryEntries)
    .map((entry) => ({ ...entry, isTied: tied.has(entry.subject) }))
    .sort((a, b) => a.login.localeCompare(b.login));
  return { items, next: null, isCut: entries.length > items.length };
}

const inWords = (person: Person | undefined, isTied: boolean) => ({
  Name: person?.name,
  Login: person?.login,
  'Mail address': person?.email,
  'Tied to the directory': isTied,
});

type Importer = { id: string | null; name: string };

async function importOne(db: Db, actor: Importer, login: string, [entry, another]: Entry[]) {
  if (!entry || !hasLogin(entry, login))
    throw invalid('no_entry', 'The directory has no such login.');
  if (another) throw invalid('ambiguous', 'Several entries have this login.');
  if (!entry.subject) throw invalid('no_id', 'The entry lacks the id attribute.');
  const { provider, issuer, subject } = entry;
  return db.transaction(async (trx) => {
    const holder = trx('ties').select('personId').where({ provider, issuer, subject });
    const tied = await Person.query(trx).findOne('id', holder);
    const before = inWords(tied ?? (await personWithLogin(trx, entry.login)), !!tied);
    const { person, isNew } = await personByLogin(trx, entry, true);
    const deed = { act: 'person.imported', subject: person, areaId: person.areaId } as const;
    await auditChange(trx, actor, deed, before, inWords(person, true));
    return { isNew };
  });
}

/** Each person is saved alone, so one that can't be imported holds up nobody else. */
async function importEach(db: Db, actor: Importer, found: Map<string, Entry[]>) {
  const result: z.output<typeof ImportResult> = { created: 0, updated: 0, skipped: [] };
  for (const [login, entries] of found) {
    try {
      result[(await importOne(db, actor, login, entries)).isNew ? 'created' : 'updated']++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      result.skipped.push({ login, reason: error.message });
    }
  }
  return result;
}

export async function importPeople(db: Db, actor: Actor, logins: string[]) {
  demandAdmin(actor);
  const settings = await savedSettings(db);
  const found = new Map<string, Entry[]>();
  await inDirectory(db, settings, async (client) => {
    for (const login of logins)
      found.set(login, await search(client, settings, withLogin(settings, login), 1));
  }).catch(withReason('directory_failed'));
  return importEach(db, actor, found);
}

const NAMED_SKIPS = 5;

/** For the scheduler: imports everybody who fits the filter, and says how it went. */
export async function importDirectory(db: Db): Promise<string> {
  const settings = await savedSettings(db);
  const entries = await entriesWith(db, settings, '').catch(withReason('directory_failed'));
  if (entries.length > LIMITS.directoryEntries) {
    const detail = `The directory has more than ${LIMITS.directoryEntries} people. Narrow its filter.`;
    throw invalid('directory_too_large', detail);
  }
  const found = new Map<string, Entry[]>(entries.map(({ login }) => [login.toLowerCase(), []]));
  for (const entry of entries) {
    for (const login of entry.logins) found.get(login.toLowerCase())?.push(entry);
  }
  const importer = { id: null, name: 'The scheduler' };
  const { created, updated, skipped } = await importEach(db, importer, found);
  return [
    `Added: ${created}. Known already: ${updated}. Skipped: ${skipped.length}.`,
    ...skipped.slice(0, NAMED_SKIPS).map(({ login, reason }) => `${login}: ${reason}`),
  ].join('\n');
}
