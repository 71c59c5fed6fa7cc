/** Mail about notifications is written when it is sent, with what its reader may see by then. */
import { groupBy } from '../collections.js';
import { inVoice } from '../notifications/in-voice.js';
import { type NotificationView, presentByIds } from '../notifications/present.js';
import { publicUrl } from '../sign-in/public-url.js';
import { listSteps } from '../steps/queries.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import { type Voice, voiceOf } from '../words/voice.js';
import { type Block, layOut, type Link, urlOf } from './layout.js';
import type { Message, OutgoingMail } from './model.js';
import { findReader, forAdministrators, type Reader, subjectOf } from './readers.js';

const DIGEST_ENTRIES = 100;
const EXCERPT_CHARACTERS = 300;

type Line = NotificationView['lines'][number];
type Writing = { db: Db; reader: Reader; voice: Voice; now: Date };

async function lineBlocks({ db, reader, voice, now }: Writing, line: Line): Promise<Block[]> {
  const { said, shipped } = voice;
  const { kind, text, path, stepId: id } = line;
  if (kind !== 'step.yours' && kind !== 'step.claimable') return [{ line: { label: text, path } }];
  const [step] = id ? (await listSteps(db, reader, { id, mine: true, limit: 1 }, now)).items : [];
  if (!step) return [{ line: { label: `${text} ${said('(no longer)')}`, path } }];

  const page = `/steps/${step.id}`;
  const blocks: Block[] = [{ line: { label: text, path: page } }];
  if (step.description) blocks.push({ quote: step.description });
  if (step.handover?.comment) {
    const { person, label, step: earlier, comment } = step.handover;
    const note = `${person ?? 'Somebody'} pressed “${label}” on “${earlier}”:`;
    blocks.push({ note: said(note) }, { quote: comment });
  }
  const buttons = step.outcomes.map(({ id, label }) => ({
    label: shipped(label),
    path: `${page}?${new URLSearchParams({ press: id })}`,
  }));
  if (!publicUrl()) return [...blocks, { note: said('Complete it in Espalier, under My steps.') }];
  return [...blocks, { buttons }, { note: said('A button opens a page on which you confirm it.') }];
}

const moreOf = ({ said }: Voice, count: number): Block[] =>
  count > 0
    ? [{ line: { label: said(`And ${count.toLocaleString('en')} more`), path: '/inbox' } }]
    : [];

async function single(writing: Writing, view: NotificationView) {
  const { project, actor, title, path, text, lines, more } = view;
  const blocks: Block[] = project ? [{ heading: project.name }] : [];
  if (!lines.length) blocks.push({ line: { label: title, path } });
  for (const line of lines) {
    blocks.push(...(await lineBlocks(writing, line)));
    if (text && line === lines[0]) blocks.push({ markdown: text });
  }
  if (text && !lines.length) blocks.push({ markdown: text });
  blocks.push(...moreOf(writing.voice, more));
  if (actor && !text) blocks.push({ note: writing.voice.said(`After a change by ${actor.name}.`) });
  return { subject: subjectOf(view), blocks };
}

const excerptOf = (text: string) =>
  text.length > EXCERPT_CHARACTERS ? `${clipped(text, EXCERPT_CHARACTERS)}…` : text;

export const digestSubject = (count: number): string =>
  `Your Espalier digest: ${count.toLocaleString('en')} notification${count === 1 ? '' : 's'}`;

const isForAct = (line: Line) => !!line.stepId;

/** By project, with the steps that still wait ahead of the rest. */
async function digest(writing: Writing, views: NotificationView[]) {
  const { said } = writing.voice;
  const waits = (view: NotificationView) => Number(view.lines.some(isForAct));
  const shown = views.toSorted((a, b) => waits(b) - waits(a)).slice(0, DIGEST_ENTRIES);
  const blocks: Block[] = [];
  for (const group of groupBy(shown, (view) => view.project?.id ?? '').values()) {
    blocks.push({ heading: group[0]?.project?.name ?? said('Other news') });
    for (const { title, path, text, lines, more } of group) {
      const told = lines.filter((line, index) => !index || isForAct(line));
      if (!told.length) blocks.push({ line: { label: title, path } });
      for (const line of told) blocks.push(...(await lineBlocks(writing, line)));
      if (text) blocks.push({ quote: excerptOf(text) });
      const rest = lines.length - told.length + more;
      if (rest)
        blocks.push({ note: said(`And ${rest.toLocaleString('en')} more from that change.`) });
    }
  }
  blocks.push(...moreOf(writing.voice, views.length - shown.length));
  return { subject: said(digestSubject(views.length)), blocks };
}

function footer({ said }: Voice, linkSecret: string | null): Block {
  if (!publicUrl())
    return { footer: [{ label: said('To change what Espalier mails you, open its Inbox.') }] };
  const links: Link[] = [{ label: said('Choose what is mailed'), path: '/inbox/settings' }];
  if (linkSecret) links.push({ label: said('Unsubscribe'), path: `/unsubscribe#${linkSecret}` });
  return { footer: links };
}

/**
 * Null if nothing is left to tell. Without a `linkSecret`, it is the copy that administrators
 * read, which can't unsubscribe and holds no personal message.
 */
export async function compose(
  db: Db,
  mail: OutgoingMail,
  linkSecret: string | null,
  now: Date,
): Promise<Message | null> {
  const reader = mail.personId && (await findReader(db, mail.personId));
  if (!reader) return null;
  const seen = await presentByIds(db, reader, mail.notificationIds, now);
  const voice = await voiceOf(db, reader.id);
  const views = (linkSecret ? seen : seen.map(forAdministrators)).map((view) =>
    inVoice(voice, view),
  );
  if (!views[0]) return null;
  const writing = { db, reader, voice, now };
  const { subject, blocks } =
    mail.kind === 'digest' ? await digest(writing, views) : await single(writing, views[0]);
  return {
    ...{ to: [{ name: reader.name, address: reader.email }], cc: [], bcc: [] },
    ...layOut(subject, [...blocks, footer(voice, linkSecret)], voice.language),
    ...(linkSecret && { unsubscribeUrl: urlOf(`/api/v1/unsubscribe/${linkSecret}`) }),
  };
}
