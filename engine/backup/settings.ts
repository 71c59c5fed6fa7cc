import path from 'node:path';
import { z } from 'zod';
import { type Actor, demandAdmin } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { addSystemJobs, announce } from '../scheduler/model.js';
import { BACKUP } from '../scheduler/system-jobs.js';
import type { Db } from '../store/connection.js';
import { backupsIn, demandFit } from './folder.js';

export const BackupSettings = z.strictObject({
  folder: z
    .string()
    .trim()
    .max(1_000)
    .refine(path.isAbsolute, 'Give a full path, such as /var/backups/espalier')
    .nullable()
    .describe('On the server. Setting one resumes the job, and null pauses it'),
  kept: z.int().min(1).max(LIMITS.keptBackups).describe('How many of the newest stay'),
});
type BackupSettings = z.output<typeof BackupSettings>;

export const BackupsView = z
  .object({
    folder: z.string().nullable(),
    kept: z.int(),
    jobId: field.id.describe('The scheduled job that makes them'),
    backups: z.array(z.object({ name: z.string(), bytes: z.int(), madeAt: field.instant })),
  })
  .meta({ id: 'Backups' });

export async function describeBackups(db: Db, actor: Actor, now: Date) {
  demandAdmin(actor);
  await addSystemJobs(db, now);
  const { folder, kept }: BackupSettings = await db('backupSettings').first();
  const { id: jobId } = await db('scheduledJobs').first('id').where({ key: BACKUP });
  return { folder, kept, jobId: jobId as string, backups: folder ? await backupsIn(folder) : [] };
}

const inWords = ({ folder, kept }: BackupSettings) => ({ Folder: folder, 'Backups to keep': kept });

export async function setBackups(db: Db, actor: Actor, settings: BackupSettings, now: Date) {
  demandAdmin(actor);
  if (settings.folder) await demandFit(db, settings.folder);
  await addSystemJobs(db, now);
  await db.transaction(async (trx) => {
    const was: BackupSettings = await trx('backupSettings').first().forUpdate();
    await trx('backupSettings').update(settings);
    if (!was.folder !== !settings.folder) {
      const job = trx('scheduledJobs').where({ key: BACKUP });
      await job.update({ isPaused: !settings.folder, settledUntil: now });
    }
    const deed = { act: 'backups.changed', subject: { name: 'Backups' } } as const;
    await auditChange(trx, actor, deed, inWords(was), inWords(settings));
    await announce(trx);
  });
}
