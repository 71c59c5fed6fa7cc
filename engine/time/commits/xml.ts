/** Atom feeds, and the output of `svn log --xml`. */
import { compile } from 'html-to-text';
import { Unreadable } from '../../definitions/findings.js';
import { decodeXml } from '../../definitions/xml/decode.js';
import { parseXml, type XmlElement } from '../../definitions/xml/parse.js';
import { type Commit, unreadable } from './commit.js';
import { readMoment } from './moments.js';

const TITLE_CHARACTERS = 2_000;

const asText = compile({
  wordwrap: false,
  selectors: [{ selector: 'a', options: { ignoreHref: true } }],
});

const child = (element: XmlElement | undefined, name: string) =>
  element?.children.find((each) => each.name === name && each.namespace === element.namespace);
const textOf = (element: XmlElement | undefined, name: string) =>
  child(element, name)?.text.trim() ?? '';
const linesOf = (text: string) => text.split('\n').flatMap((line) => line.trim() || []);

export function titleOf(entry: XmlElement, source: string): string {
  const title = child(entry, 'title');
  const type = title?.attributes.get('type');
  if (!title || !type?.includes('html')) return title?.text ?? '';
  // The parser doesn't keep the order of text and elements, which XHTML mixes.
  const [div] = type === 'xhtml' ? title.children : [];
  const markup = div && source.slice(Math.max(0, div.end - TITLE_CHARACTERS), div.end);
  const html = markup?.split(/<(?:\w+:)?title\b[^>]*>/).at(-1) ?? title.text;
  return asText(html.slice(0, TITLE_CHARACTERS));
}

function authorOf(element: XmlElement): string {
  const author = child(element, 'author');
  const email = textOf(author, 'email');
  return `${textOf(author, 'name')} ${email && `<${email}>`}`.trim();
}

function entriesOf(feed: XmlElement, source: string): Commit[] {
  const fallback = authorOf(feed);
  return feed.children
    .filter(({ name }) => name === 'entry')
    .map((entry) => ({
      id: textOf(entry, 'id'),
      author: authorOf(entry) || fallback,
      when: readMoment(textOf(entry, 'published') || textOf(entry, 'updated'), entry.line),
      message: linesOf(titleOf(entry, source).replace(/\s+/g, ' ')),
    }));
}

const revisionsOf = (log: XmlElement): Commit[] =>
  log.children
    .filter((entry) => child(entry, 'date'))
    .map((entry) => ({
      id: `r${entry.attributes.get('revision')}`,
      author: textOf(entry, 'author'),
      when: readMoment(textOf(entry, 'date'), entry.line),
      message: linesOf(textOf(entry, 'msg')),
    }));

const NO_FEED = 'That is not an Atom feed';

function parsed(bytes: Buffer): { root: XmlElement; source: string } {
  try {
    const source = decodeXml(bytes);
    if (/^<(!doctype html|html)/i.test(source)) throw unreadable(`${NO_FEED}, but a web page.`);
    return { root: parseXml(source), source };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw unreadable(error.code === 'not_xml' ? `${NO_FEED}.` : error.message);
  }
}

export function readXmlLog(bytes: Buffer): { format: 'atom' | 'svn'; commits: Commit[] } {
  const { root, source } = parsed(bytes);
  if (root.name === 'feed') return { format: 'atom', commits: entriesOf(root, source) };
  if (root.name === 'log') return { format: 'svn', commits: revisionsOf(root) };
  throw unreadable(root.name === 'rss' ? `${NO_FEED}, but RSS.` : `${NO_FEED}.`);
}
