/** Office Open XML and OpenDocument files, which are zips of XML. */
import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { fromBufferPromise } from 'yauzl';
import { entriesOf } from '../../files/zip.js';
import { LIMITS } from '../../limits.js';

const PARTS =
  /^(word\/(document\d*|footnotes|endnotes|comments|header\d*|footer\d*)|xl\/(sharedStrings|worksheets\/[^/]+)|ppt\/(slides|notesSlides)\/[^/]+|content)\.xml$/;

/** A word may be split over many elements, so only these part words. */
const BREAKS = new Set(['p', 'h', 'si', 'is', 'br', 'cr', 'tab', 's', 'line-break']);

async function textOfPart(part: AsyncIterable<Buffer>, isOpenDocument: boolean): Promise<string> {
  const holders = isOpenDocument ? ['p', 'h'] : ['t'];
  const [parser, decoder] = [new SaxesParser(), new StringDecoder()];
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let [text, depth] = ['', 0];
  parser.on('opentag', ({ name }) => void (holders.includes(local(name)) && depth++));
  parser.on('closetag', ({ name }) => {
    if (holders.includes(local(name))) depth--;
    if (BREAKS.has(local(name))) text += /^(s|tab)$/.test(local(name)) ? ' ' : '\n';
  });
  parser.on('text', (words) => void (depth && (text += words)));
  for await (const chunk of part) {
    parser.write(decoder.write(chunk));
    if (text.length > LIMITS.readCharacters) break;
  }
  return text;
}

export async function textOfPackage(bytes: Buffer): Promise<string> {
  const zip = await fromBufferPromise(bytes, { lazyEntries: true });
  const parts = (await entriesOf(zip))
    .filter(({ fileName }) => PARTS.test(fileName))
    .sort((a, b) => a.fileName.localeCompare(b.fileName, 'en', { numeric: true }));
  let text = '';
  for (const part of parts) {
    if (text.length > LIMITS.readCharacters) break;
    text += `${await textOfPart(await zip.openReadStreamPromise(part), part.fileName === 'content.xml')}\n`;
  }
  return text;
}
