import { randomBytes } from 'node:crypto';
import { addCalendar, Company } from './calendar/company.js';
import { STANDARD_WEEK } from './calendar/working-days.js';
import { publishShipped } from './definitions/publish.js';
import { Person } from './people/model.js';
import { createSample } from './sample/create.js';
import { hashPassword } from './sign-in/passwords.js';
import type { Db } from './store/connection.js';
import { exclusively, migrate } from './store/migrate.js';

export interface SetUp {
  adminPassword?: string;
  /** Without it, the first start takes the machine's, and later starts keep what is stored. */
  timeZone?: string;
  withSample: boolean;
  /** Called before the first start commits, so that a crash can't lose the password. */
  announcePassword(password: string): void;
}

/** Brings the database up to date and, at the first start, founds the company. */
export async function setUp(db: Db, options: SetUp, now: Date): Promise<void> {
  await migrate(db);
  await exclusively(db, async (trx) => {
    await publishShipped(trx);
    if (await Company.query(trx).first()) {
      if (options.timeZone) await Company.query(trx).patch({ timeZone: options.timeZone });
      return;
    }
    const timeZone = options.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
    const calendarId = await addCalendar(trx, STANDARD_WEEK, null);
    await Company.query(trx).insert({ timeZone, calendarId });
    const password = options.adminPassword ?? randomBytes(12).toString('base64url');
    const admin = await Person.query(trx).insert({
      name: 'Administrator',
      login: 'admin',
      isAdmin: true,
      passwordHash: await hashPassword(password),
    });
    if (options.withSample) await createSample(trx, { ...admin, grants: [] }, now);
    if (!options.adminPassword) options.announcePassword(password);
  });
}
