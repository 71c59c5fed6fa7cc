/** RSS 0.9 to 2.0 and Atom, as plain text and web links. */
import { isUtf8 } from 'node:buffer';
import { compile } from 'html-to-text';
import iconv from 'iconv-lite';
import { Unreadable } from '../definitions/findings.js';
import { decodeXml } from '../definitions/xml/decode.js';
import { parseXml, type XmlElement } from '../definitions/xml/parse.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { clipped } from '../text.js';
import { titleOf } from '../time/commits/xml.js';
import type { OutsideFeed } from './schemas.js';

const LINE_CHARACTERS = 300;
const MARKUP_CHARACTERS = 3_000;
const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';

export const unreadFeed = (why: string) => invalid('feed_not_read', why);

const fromHtml = compile({
  wordwrap: false,
  limits: { maxDepth: 30 },
  selectors: [
    { selector: 'a', options: { ignoreHref: true } },
    ...['img', 'script', 'style'].map((selector) => ({ selector, format: 'skip' })),
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, format: 'block' })),
  ],
});

const line = (text: string) => clipped(text.replace(/\s+/g, ' ').trim(), LINE_CHARACTERS);

/** RSS doesn't say whether a text is HTML. One with no closing or empty tag keeps its `<`. */
function wordsIn(given = ''): string {
  const text = given.slice(0, MARKUP_CHARACTERS);
  return line(fromHtml(/<\/\w|<(br|img|p)\b/i.test(text) ? text : text.replaceAll('<', '&lt;')));
}

const named = (parent: XmlElement, name: string, namespace = parent.namespace) =>
  parent.children.filter((each) => each.name === name && each.namespace === namespace);
const textIn = (...where: Parameters<typeof named>) => named(...where)[0]?.text.trim();

function webLink(link: string | undefined, base: string): string | null {
  const url = link && URL.canParse(link, base) && new URL(link, base);
  return url && /^https?:$/.test(url.protocol) && url.href.length <= 2000 ? url.href : null;
}

function instantOf(text = ''): string | null {
  const date = new Date(text);
  return date.getFullYear() > 1970 && date.getFullYear() < 9999 ? date.toISOString() : null;
}

function fromAtom(entry: XmlElement, source: string, base: string) {
  const links = named(entry, 'link').map(({ attributes }) => attributes);
  const link = links.find((each) => (each.get('rel') ?? 'alternate') === 'alternate');
  const [body] = [...named(entry, 'summary'), ...named(entry, 'content')];
  return {
    title: line(titleOf(entry, source)),
    url: webLink(link?.get('href'), base),
    at: instantOf(textIn(entry, 'published') ?? textIn(entry, 'updated')),
    summary: body?.attributes.get('type') === 'html' ? wordsIn(body.text) : line(body?.text ?? ''),
  };
}

const fromRss = (item: XmlElement, base: string) => ({
  title: wordsIn(textIn(item, 'title')),
  url: webLink(textIn(item, 'link') || textIn(item, 'guid')?.match(/^https?:.*/)?.[0], base),
  at: instantOf(textIn(item, 'pubDate') ?? textIn(item, 'date', DUBLIN_CORE)),
  summary: wordsIn(textIn(item, 'description')),
});

/** Feeds are often not quite XML: they have an old DOCTYPE, a bare `&`, or HTML's entities. */
const mended = (source: string) =>
  source
    .replace(/<!DOCTYPE rss[^>[]{0,300}>\s*/i, '')
    .replace(
      /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g,
      (part) => (part === '&' ? '&amp;' : part),
    );

function parsed(bytes: Buffer, type: string) {
  const [, charset = 'utf-8'] = /charset="?([\w-]+)/i.exec(type) ?? [];
  const isNamed = !/^utf/i.test(charset) && !isUtf8(bytes) && iconv.encodingExists(charset);
  try {
    const source = mended(decodeXml(isNamed ? Buffer.from(iconv.decode(bytes, charset)) : bytes));
    if (/^<(!doctype html|html)/i.test(source))
      throw unreadFeed('That is a web page. Give the address of its RSS or Atom feed.');
    return { root: parseXml(source), source };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const why = error.code === 'not_xml' ? '' : ` ${error.message}`;
    throw unreadFeed(`That can’t be read as an RSS or Atom feed.${why}`);
  }
}

/** `type` is the answer's media type, and `base` the feed's address. */
export function readFeed(bytes: Buffer, type: string, base: string): OutsideFeed {
  const { root, source } = parsed(bytes, type);
  if (root.name === 'feed') {
    const entries = named(root, 'entry').slice(0, LIMITS.widgetRows);
    const items = entries.map((entry) => fromAtom(entry, source, base));
    return { title: line(titleOf(root, source)), items };
  }
  const channel = root.children.find(({ name }) => name === 'channel');
  if (!channel) throw unreadFeed('That is XML, but neither an RSS nor an Atom feed.');
  // RSS 1.0 has its items beside the channel.
  const items = [...named(channel, 'item'), ...named(root, 'item', channel.namespace)];
  return {
    title: wordsIn(textIn(channel, 'title')),
    items: items.slice(0, LIMITS.widgetRows).map((item) => fromRss(item, base)),
  };
}
