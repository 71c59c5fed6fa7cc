/** A report as a PDF: to download, to mail, or to keep among its task's documents. */
import type { Actor } from '../access/rule.js';
import { uploadDocument } from '../documents/commands.js';
import { fileName } from '../files/names.js';
import { sendOnBehalf } from '../mail/on-behalf.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { voiceIn } from '../words/voice.js';
import { composeReport } from './compose.js';
import { readLogo } from './logo.js';
import { pdfOf } from './pdf.js';
import type { Chosen, Mailing } from './schemas.js';

export async function reportFile(
  db: Db,
  actor: Actor,
  taskId: string,
  { sections, language }: Chosen,
  now: Date,
) {
  const voice = await voiceIn(db, language);
  const report = await composeReport(db, actor, taskId, sections, now, { voice });
  const name = fileName(
    `${report.title.replace(/[/\\]/g, '-')}, ${report.madeOn}.pdf`,
    'Report.pdf',
  );
  return { report, voice, name, bytes: await pdfOf(report, await readLogo(db), voice) };
}

export async function mailReport(
  db: Db,
  actor: Actor,
  taskId: string,
  { sections, language, to, note }: Mailing,
  now: Date,
) {
  const { report, voice, name, bytes } = await reportFile(
    db,
    actor,
    taskId,
    { sections, language },
    now,
  );
  const message = {
    subject: voice.said(`Report: ${report.title}`),
    text: [voice.said(`${actor.name} sends you the attached report of ${report.madeOn}.`), note]
      .join('\n\n')
      .trim(),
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
  { sections, language }: Chosen,
  now: Date,
) {
  if (sections.includes('costs')) {
    const detail =
      'Everybody who reads the task could open the snapshot. Leave out the costs, or download it instead.';
    throw conflict('costs_in_snapshot', detail);
  }
  const { name, bytes } = await reportFile(db, actor, taskId, { sections, language }, now);
  return uploadDocument(
    db,
    { actor, now },
    { taskId },
    { content: [bytes], filename: name, type: 'application/pdf' },
  );
}
