import { SaxesParser } from 'saxes';
import { LIMITS } from '../../limits.js';
import { Unreadable } from '../findings.js';

export interface XmlElement {
  namespace: string;
  name: string;
  /** Keyed by plain name, or by `{namespace}name`. */
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
  line: number;
  /** The offset just past the element in the source. */
  end: number;
}

/** Parses strictly, within the limits. A DOCTYPE is refused, so no entity is ever expanded. */
export function parseXml(source: string): XmlElement {
  if (!source.startsWith('<')) {
    const what = source ? 'The file is not XML: it doesn’t begin with “<”.' : 'The file is empty.';
    throw new Unreadable(
      'not_xml',
      `${what} Send a BPMN 2.0 or jPDL 3 file, as modellers export it.`,
    );
  }
  const parser = new SaxesParser({ xmlns: true });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let count = 0;

  parser.on('error', (error) => {
    const reason = error.message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    const where = `line ${parser.line}, column ${parser.column}`;
    throw new Unreadable('malformed_xml', `The XML is malformed at ${where}: ${reason}`);
  });
  parser.on('doctype', () => {
    throw new Unreadable('doctype', 'The file has a DOCTYPE, which is not allowed. Remove it.');
  });
  parser.on('opentag', (tag) => {
    if (open.length >= LIMITS.xmlDepth) {
      throw new Unreadable(
        'too_deep',
        `The XML is nested more than ${LIMITS.xmlDepth} levels deep.`,
      );
    }
    if (++count > LIMITS.xmlElements) {
      throw new Unreadable('too_large', `The XML has more than ${LIMITS.xmlElements} elements.`);
    }
    const attributes = Object.values(tag.attributes).map(
      ({ uri, local, value }) => [uri ? `{${uri}}${local}` : local, value] as const,
    );
    const element: XmlElement = {
      namespace: tag.uri,
      name: tag.local,
      attributes: new Map(attributes),
      children: [],
      text: '',
      line: parser.line,
      end: 0,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.end = parser.position;
  });
  const addText = (text: string) => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(source).close();
  if (!root) throw new Unreadable('not_xml', 'The file holds no XML element.');
  return root;
}
