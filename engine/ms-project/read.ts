import iconv from 'iconv-lite';
import { Unreadable } from '../definitions/findings.js';
import { decodeXml } from '../definitions/xml/decode.js';
import { quoted } from '../exchange/losses.js';
import type { Outline } from '../exchange/outline.js';
import { wideEncoding } from '../files/unicode.js';
import { storable } from '../text.js';
import { readMpx } from './mpx/read.js';
import { decodeMpx, isMpx } from './mpx/records.js';
import { unreadable } from './reading.js';
import { parseGroups } from './xml/groups.js';
import { readPrimavera } from './xml/primavera.js';
import { readMspdi } from './xml/read.js';

const HOW = 'In MS Project, choose Save As with the type XML, and import that file.';
const MPP_SIGNATURE = 'd0cf11e0';

function readXml(bytes: Buffer): Outline {
  try {
    const root = parseGroups(decodeXml(bytes));
    if (root.name === 'APIBusinessObjects') return readPrimavera(root);
    const isPlan = root.values.has('Tasks') || root.values.has('StartDate') || root.all('Tasks')[0];
    if (root.name === 'Project' && isPlan) return readMspdi(root);
    throw unreadable(`This XML file, of ${quoted(root.name || 'nothing')}, holds no plan. ${HOW}`);
  } catch (error) {
    throw error instanceof Unreadable ? unreadable(error.message) : error;
  }
}

function readAny(bytes: Buffer): Outline {
  if (bytes.toString('hex', 0, 4) === MPP_SIGNATURE)
    throw unreadable(`This is a binary file such as an .mpp, which Espalier can’t read. ${HOW}`);
  const head = iconv.decode(bytes.subarray(0, 16_384), wideEncoding(bytes) ?? 'utf-8').trim();
  if (!head) throw unreadable('The file is empty.');
  if (head.startsWith('<')) return readXml(bytes);
  if (isMpx(head)) return readMpx(decodeMpx(bytes));
  throw unreadable(`The file begins neither with “MPX” and a separator, nor as XML. ${HOW}`);
}

/** The format is told by the content. Whatever the bytes are, it gives an outline or refuses. */
export const readPlanFile = (bytes: Buffer): Outline => storable(readAny(bytes));
