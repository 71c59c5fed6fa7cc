/** How each person gets their notifications by mail. */
import { z } from 'zod';
import { readCompany } from '../calendar/company.js';
import { Options } from '../options/schemas.js';
import type { Db } from '../store/connection.js';
import { queueDigest, ZONE_IN_SQL } from './digests.js';
import { hasMailServer } from './send.js';

const delivery = z.enum(['instant', 'digest', 'none']);
const digestHour = z.int().min(0).max(23);

export const MailOptionsChange = z
  .strictObject({
    delivery,
    digestHour,
    browserZone: Options.shape.timeZone.describe('Counts while the person’s own zone is `auto`'),
  })
  .partial();
type Change = z.output<typeof MailOptionsChange>;

export const MailOptionsView = z
  .object({
    delivery,
    digestHour,
    timeZone: z.string().describe('In which the hour counts'),
    address: z.string().nullable(),
    hasServer: z.boolean(),
  })
  .meta({ id: 'MailOptions' });

const DEFAULTS = { delivery: 'instant', digestHour: 8 } as const;

export async function readMailOptions(db: Db, personId: string) {
  const row = await db('people')
    .leftJoin('mailOptions', 'personId', 'people.id')
    .first('email', 'delivery', 'digestHour', db.raw(ZONE_IN_SQL))
    .where('people.id', personId);
  return MailOptionsView.parse({
    delivery: row.delivery ?? DEFAULTS.delivery,
    digestHour: row.digestHour ?? DEFAULTS.digestHour,
    timeZone: row.timeZone ?? (await readCompany(db)).timeZone,
    address: row.email,
    hasServer: await hasMailServer(db),
  });
}

export async function setMailOptions(db: Db, personId: string, change: Change, now: Date) {
  await db.transaction(async (trx) => {
    const [was] = await trx('mailOptions')
      .insert({ personId, ...DEFAULTS, digestedAt: now })
      .onConflict('personId')
      .merge(['personId'])
      .returning(['delivery', 'digestedAt']);
    const isAnother = (change.delivery ?? was.delivery) !== was.delivery;
    const browserZone = change.browserZone === 'auto' ? null : change.browserZone;
    await trx('mailOptions')
      .where({ personId })
      .update({ ...change, browserZone, digestedAt: isAnother ? now : was.digestedAt });
    // What was gathered goes as one last digest, and not as a mail for each.
    if (isAnother && was.delivery === 'digest') await queueDigest(trx, personId, now);
  });
  return readMailOptions(db, personId);
}
