/** A person's notifications as an Atom feed (RFC 4287). */
import { escaped, tag, writable } from '../definitions/xml/write.js';
import { inVoice } from '../notifications/in-voice.js';
import { listInbox } from '../notifications/inbox.js';
import type { NotificationView } from '../notifications/present.js';
import { publicUrl } from '../sign-in/public-url.js';
import type { Db } from '../store/connection.js';
import { type Voice, voiceOf } from '../words/voice.js';
import { readerWith } from './keys.js';

const ENTRIES = 50;

/** Its type is `text` unless it says otherwise, so readers show markup in it as it was typed. */
const text = (name: string, content: string) => tag(name, {}, escaped(writable(content)));

const author = (name: string) => tag('author', {}, text('name', name));

/** With no public address, a reader resolves the path against that of the feed. */
const link = (rel: string, type: string, path: string) =>
  tag('link', { rel, type, href: (publicUrl() ?? '') + path });

function entryOf({ said }: Voice, notification: NotificationView): string {
  const { id, at, kind, title, path, actor, project, lines, more } = notification;
  const content = [
    project && said(`Project: ${project.name}`),
    ...lines.map((line) => line.text),
    more && said(`And ${more} more.`),
    notification.text,
  ].filter(Boolean);
  const parts = [
    text('id', `urn:uuid:${id}`),
    text('title', title),
    text('updated', at),
    actor ? author(actor.name) : '',
    link('alternate', 'text/html', path),
    tag('category', { term: kind }),
    text('content', content.join('\n') || title),
  ];
  return tag('entry', {}, parts.join(''));
}

/** `path` is the feed's own. */
export async function writeFeed(db: Db, key: string, path: string, now: Date): Promise<string> {
  const reader = await readerWith(db, key, now);
  const { items } = await listInbox(db, reader, { limit: ENTRIES }, now);
  const voice = await voiceOf(db, reader.id);
  const times = items.map(({ at }) => at).sort();
  const parts = [
    text('id', `urn:uuid:${reader.id}`),
    text('title', `Espalier: ${reader.name}`),
    text('updated', times.at(-1) ?? now.toISOString()),
    author('Espalier'),
    link('self', 'application/atom+xml', path),
    link('alternate', 'text/html', '/inbox'),
    ...items.map((item) => entryOf(voice, inVoice(voice, item))),
  ];
  const feed = tag('feed', { xmlns: 'http://www.w3.org/2005/Atom' }, `\n${parts.join('\n')}\n`);
  return `<?xml version="1.0" encoding="utf-8"?>\n${feed}\n`;
}
