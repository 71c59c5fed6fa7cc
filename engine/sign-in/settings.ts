import type { z } from 'zod';
import { type Actor, demandAdmin } from '../access/rule.js';
import { auditChange, UNRECORDED } from '../audit/record.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { seal, unseal } from '../store/sealing.js';
import { LdapSettings, OidcSettings, PasswordPolicy, ProxySettings } from './schemas.js';
import { SECTION_NAMES, sectionInWords } from './setting-words.js';

const SECTIONS = {
  passwords: PasswordPolicy,
  oidc: OidcSettings,
  ldap: LdapSettings,
  proxy: ProxySettings,
};
type Section = keyof typeof SECTIONS;
type Values<S extends Section> = z.output<(typeof SECTIONS)[S]>;

interface Row {
  value: object;
  sealed: Buffer | null;
}

const rowOf = (db: Db, section: Section) =>
  db('signInSettings').where({ section }).first<Row | undefined>();

/** A secret is sealed with where it goes, so that nobody can have it sent to a server of theirs. */
export function labelOf(section: Section, values: object): string {
  const { issuer, clientId, url, bindDn, startTls } = values as Record<string, unknown>;
  return JSON.stringify(['sign-in', section, issuer, clientId, url, bindDn, startTls]);
}

export function sealOrRefuse(value: string, label: string): Buffer {
  const sealed = seal(value, label);
  if (sealed) return sealed;
  throw conflict(
    'no_secret_key',
    'This needs a secret to be kept, so every Espalier process must have the same ESPALIER_SECRET_KEY.',
  );
}

/** Without the section's secret. */
export async function readSection<S extends Section>(db: Db, section: S): Promise<Values<S>> {
  return SECTIONS[section].parse((await rowOf(db, section))?.value ?? {}) as Values<S>;
}

export const hasSecret = async (db: Db, section: Section) => !!(await rowOf(db, section))?.sealed;

/** The same values, with the stored secret unless they bring their own. */
export async function withSecret<T extends object>(
  db: Db,
  section: Section,
  values: T & { secret?: string },
): Promise<T & { secret: string }> {
  const sealed = values.secret === undefined && (await rowOf(db, section))?.sealed;
  const secret = sealed ? unseal(sealed, labelOf(section, values)) : (values.secret ?? '');
  if (secret !== undefined) return { ...values, secret };
  throw invalid(
    'secret_needed',
    'The stored secret was set for another server or account, or under another ESPALIER_SECRET_KEY. Enter it again in the settings.',
  );
}

export async function saveSection<S extends Section>(
  db: Db,
  actor: Actor,
  section: S,
  values: Values<S>,
) {
  demandAdmin(actor);
  const { secret, ...value } = await withSecret<object>(db, section, values);
  const sealed = secret ? sealOrRefuse(secret, labelOf(section, value)) : null;
  await db.transaction(async (trx) => {
    const row = await rowOf(trx, section).forUpdate();
    const was = await readSection(trx, section);
    await trx('signInSettings')
      .insert({ section, value: JSON.stringify(value), sealed })
      .onConflict('section')
      .merge();
    const isSame = row?.sealed && unseal(row.sealed, labelOf(section, was)) === secret;
    await auditChange(
      trx,
      actor,
      { act: 'sign_in_settings.changed', subject: { name: SECTION_NAMES[section] } },
      { ...sectionInWords(was), Secret: row?.sealed && 'Set' },
      { ...sectionInWords(value), Secret: sealed && (isSame ? 'Set' : UNRECORDED) },
    );
  });
  return {};
}
