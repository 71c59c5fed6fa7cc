import { z } from 'zod';
import { type Actor, demand } from '../../access/rule.js';
import { auditChange, UNRECORDED } from '../../audit/record.js';
import * as field from '../../fields.js';
import { conflict, missing } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { ActionFailure } from '../outcome.js';
import { demandOverview } from './allowed-hosts.js';
import { HostPattern, matches } from './host-patterns.js';
import { seal, unseal } from '../../store/sealing.js';

export const BySecretName = z.object({
  name: z
    .string()
    .regex(/^[A-Za-z_]\w{0,99}$/, 'Use up to 100 letters, digits and _, with a letter first'),
});

export const NewSecret = z.strictObject({
  value: z
    .string()
    .trim()
    .min(4, 'Give at least 4 characters')
    .max(8000)
    .regex(/^\P{Cs}*$/u),
  hosts: z.array(HostPattern).min(1, 'Name a host that it may be sent to').max(20),
});

export const SecretView = z
  .object({ name: z.string(), hosts: z.array(z.string()), setAt: field.instant })
  .meta({ id: 'Secret' });
type SecretView = z.output<typeof SecretView>;

/** A value is sealed together with its hosts, so they can't be changed without knowing it. */
export const labelOf = (name: string, hosts: string[]) => JSON.stringify([name, hosts]);

export async function listSecrets(db: Db, actor: Actor) {
  demandOverview(actor);
  const items: SecretView[] = await db('secrets').select('name', 'hosts', 'setAt').orderBy('name');
  return { items, next: null };
}

export async function setSecret(
  db: Db,
  actor: Actor,
  name: string,
  { value, hosts }: z.output<typeof NewSecret>,
  now: Date,
): Promise<SecretView> {
  demand(actor, 'settings.manage');
  const sealed = seal(value, labelOf(name, hosts));
  if (!sealed) {
    throw conflict(
      'no_secret_key',
      'To keep secrets, give every Espalier process the same ESPALIER_SECRET_KEY.',
    );
  }
  const secret = { name, hosts, setAt: now.toISOString() };
  await db.transaction(async (trx) => {
    const was = await trx('secrets').first().where({ name }).forUpdate();
    await trx('secrets')
      .insert({ ...secret, sealed })
      .onConflict('name')
      .merge();
    const isSame = was && unseal(was.sealed, labelOf(name, was.hosts)) === value;
    await auditChange(
      trx,
      actor,
      { act: was ? 'secret.replaced' : 'secret.added', subject: { name } },
      { Hosts: was?.hosts },
      { Hosts: hosts, Value: isSame ? null : UNRECORDED },
    );
  });
  return secret;
}

export async function removeSecret(db: Db, actor: Actor, name: string) {
  demand(actor, 'settings.manage');
  await db.transaction(async (trx) => {
    const [was] = await trx('secrets').where({ name }).delete().returning('hosts');
    if (!was) throw missing('secret');
    const deed = { act: 'secret.removed', subject: { name } } as const;
    await auditChange(trx, actor, deed, { Hosts: was.hosts }, {});
  });
  return {};
}

/** The values of some secrets, if each may be sent to `url`. */
export async function openSecrets(db: Db, names: string[], url: URL): Promise<Map<string, string>> {
  const rows: (SecretView & { sealed: Buffer })[] = await db('secrets').whereIn('name', names);
  const open = (name: string): [string, string] => {
    const failure = (why: string) =>
      new ActionFailure('secret_unavailable', `The secret ${name} ${why}`);
    const row = rows.find((each) => each.name === name);
    if (!row) throw failure('is not set. An administrator adds it under Settings.');
    if (!row.hosts.some((host) => matches(host, url)))
      throw failure(`may not be sent to ${url.host}.`);
    const value = unseal(row.sealed, labelOf(name, row.hosts));
    if (!value)
      throw failure('was set under another ESPALIER_SECRET_KEY. Restore that, or set it again.');
    return [name, value];
  };
  return new Map(names.map(open));
}
