import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { wideEncoding } from '../../files/unicode.js';
import { Unreadable } from '../findings.js';

const DECLARED = /^(<\?xml[^>]*?\sencoding\s*=\s*["'])([^"']*)/;

function narrowEncoding(bytes: Buffer): string {
  // An editor that saves as UTF-8 leaves the old declaration, and other encodings don't pass as it.
  if (isUtf8(bytes) && !isAscii(bytes)) return 'utf-8';
  const declared = DECLARED.exec(bytes.toString('latin1', 0, 1024).trimStart())?.[2] ?? 'UTF-8';
  if (/^(iso-?8859-1|latin-?1)$/i.test(declared)) return 'windows-1252';
  if (!/^(utf|ucs|unicode|(us-)?ascii)/i.test(declared)) {
    if (iconv.encodingExists(declared)) return declared;
    throw new Unreadable(
      'unknown_encoding',
      `The file declares the unknown encoding “${declared}”. Save it as UTF-8.`,
    );
  }
  if (isAscii(bytes)) return 'utf-8';
  const line = bytes.toString('utf8').split('\uFFFD', 1).join('').split('\n').length;
  throw new Unreadable(
    'wrong_encoding',
    `Line ${line} is not in the encoding ${declared}. Save the file as UTF-8, or name its ` +
      'encoding in the first line, as in <?xml version="1.0" encoding="windows-1252"?>.',
  );
}

/** The text of an XML file, declared as UTF-8, which is how it is stored and sent from then on. */
export function decodeXml(bytes: Buffer): string {
  const text = iconv.decode(bytes, wideEncoding(bytes) ?? narrowEncoding(bytes));
  // Trimming also drops a byte-order mark, and the empty lines that XML forbids at the top.
  return text.trimStart().replace(DECLARED, '$1UTF-8');
}
