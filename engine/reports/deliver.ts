/** A report as a PDF: to download, to mail, or to keep among its task's documents. */
import type { Actor } from '../access/rule.js';
import { uploadDocument } from '../documents/commands.js';
import { fileName } from '../files/names.js';
import { sendOnBehalf } from '../mail/on-behalf.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { composeReport } from './compose.js';
import { readLogo } from './logo.js';
import { pdfOf } from './pdf.js';
import type { Mailing } from './schemas.js';
import type { SectionKey } from './sections.js';

export async function reportFile(
  db: Db,
  actor: Actor,
  taskId: string,
  sections: SectionKey[],
  now: Date,
) {
  const report = await composeReport(db, actor, taskId, sections, now);
  const name = fileName(
    `${report.title.replace(/[/\\]/g, '-')}, ${report.madeOn}.pdf`,
    'Report.pdf',
  );
  return { report, name, bytes: await pdfOf(report, await readLogo(db)) };
}

export async function mailReport(
  db: Db,
  actor: Actor,
  taskId: string,
  { sections, to, note }: Mailing,
  now: Date,
) {
  const { report, name, bytes } = await reportFile(db, actor, taskId, sections, now);
  const message = {
    subject: `Report: ${report.title}`,
    text: `${actor.name} sends you the attached report of ${report.madeOn}.\n\n${note}`.trim(),
    file: { filename: name, content: bytes.toString('base64') },
  };
  const recipients = [...new Set(to.map((each) => each.toLowerCase()))].map((address) => ({
    name: '',
    address,
  }));
  await db.transaction((trx) =>
    sendOnBehalf(
      trx,
      { kind: 'report', senderId: actor.id, isPrivate: false, recipients, message },
      now,
    ),
  );
  return {};
}

/** Whoever reads the task can open a snapshot, so it holds no money. */
export async function keepSnapshot(
  db: Db,
  actor: Actor,
  taskId: string,
  sections: SectionKey[],
  now: Date,
) {
  if (sections.includes('costs')) {
    const detail =
      'Everybody who reads the task could open the snapshot. Leave out the costs, or download it instead.';
    throw conflict('costs_in_snapshot', detail);
  }
  const { name, bytes } = await reportFile(db, actor, taskId, sections, now);
  return uploadDocument(
    db,
    { actor, now },
    { taskId },
    { content: [bytes], filename: name, type: 'application/pdf' },
  );
}
