import iconv from 'iconv-lite';
import { textOf } from '../../files/unicode.js';
import { LIMITS } from '../../limits.js';
import type { Format } from './formats.js';

function decode(bytes: Buffer, declared = ''): string {
  const isUsable = iconv.encodingExists(declared) && !/^utf|8859-1$/i.test(declared);
  return textOf(bytes, isUsable ? declared : undefined);
}

async function textOfPdf(bytes: Buffer): Promise<string> {
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const assets = new URL('../../', import.meta.resolve('pdfjs-dist/legacy/build/pdf.mjs'));
  const cMapUrl = `${decodeURIComponent(assets.pathname)}cmaps/`;
  const pdf = await getDocument({
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    verbosity: 0,
    cMapUrl,
  }).promise;
  let text = '';
  for (let number = 1; number <= pdf.numPages && text.length < LIMITS.readCharacters; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    for (const item of items) if ('str' in item) text += item.str + (item.hasEOL ? '\n' : '');
    text += '\n';
  }
  await pdf.destroy();
  return text;
}

/** Each loads its library only when it is needed, since every file starts a process. */
const READERS: Record<Format, (bytes: Buffer) => Promise<string> | string> = {
  pdf: textOfPdf,
  package: async (bytes) => (await import('./packages.js')).textOfPackage(bytes),
  async html(bytes) {
    const declared = /<meta[^>]{0,200}charset=["']?([\w-]+)/i.exec(
      bytes.toString('latin1', 0, 2048),
    )?.[1];
    return (await import('../../intake/read/html.js')).textOfHtml(decode(bytes, declared));
  },
  plain: decode,
};

/** With no characters that PostgreSQL can't store. */
export async function extractText(format: Format, bytes: Buffer): Promise<string> {
  return (await READERS[format](bytes))
    .slice(0, LIMITS.readCharacters)
    .replace(/[^\P{Cc}\n]|\p{Cs}/gu, ' ')
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
}
