/** The text of a file that doesn't say how it is encoded. */
import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { wideEncoding } from '../files/unicode.js';
import { invalid } from '../refusal.js';

const SAMPLE_BYTES = 20_000;
const OTHER_LATIN = ['macintosh', 'cp850', 'windows-1250', 'iso-8859-2'];
const NOT_LATIN = /shift_jis|gb18030|big5|euc-|koi8|125[1356]|8859-[5-8]/i;

/** What Latin text shows when it is read in the wrong encoding. */
const ODD = new RegExp(
  [
    '[\\u0080-\\u009f\\ufffd\\u2500-\\u25ffƒˆ˜¤¦¨¬¯¸ˇ˘˙˛˝‰‡†]',
    '(?<=\\p{L})[^\\p{L}\\p{ASCII}’‘´–—…·×°®™\\u00a0\\u00ad](?=\\p{L})',
    '(?<=\\p{L})[¿¡±¹‚„]|[³¾¼](?=\\p{L})',
    '(?<=\\p{Ll})(?!\\p{ASCII})\\p{Lu}',
    '(?<=\\p{Lu})(?!\\p{ASCII})\\p{Lu}(?!ß)(?=\\p{Ll})',
    '(?<=\\p{Lu}{2})(?![\\p{ASCII}ß])\\p{Ll}',
    '\\P{ASCII}{4}',
  ].join('|'),
  'gu',
);

const oddities = (text: string) => text.match(ODD)?.length ?? 0;

/** chardet goes by the words of a language, which a short file has too few of. */
function legacyEncoding(bytes: Buffer): string | undefined {
  const telling = bytes.toString('latin1').match(/[^\n,;\t]+/g) ?? [];
  const words = telling.filter((part) => /[\x80-\xff]/.test(part)).join(' ');
  const sample = Buffer.from(words.slice(0, SAMPLE_BYTES), 'latin1');
  const tolerated = sample.filter((byte) => byte > 127).length / 50;
  const textIn = (encoding: string) => iconv.decode(sample, encoding);
  const isSound = (encoding: string) => oddities(textIn(encoding)) <= tolerated;
  const [guess, next] = chardet.analyse(sample);
  const isSure = !!guess && guess.confidence >= Math.max(30, 1.5 * (next?.confidence ?? 0));
  if (isSure && /8859-2|1250/.test(guess.name) && isSound('windows-1250')) return 'windows-1250';
  if (isSound('windows-1252')) return 'windows-1252';
  const sound = OTHER_LATIN.filter(isSound);
  if (sound.length) return new Set(sound.map(textIn)).size === 1 ? sound[0] : undefined;
  return isSure && NOT_LATIN.test(guess.name) ? guess.name.toLowerCase() : undefined;
}

export function decodeText(bytes: Buffer, given?: string) {
  if (given && (!iconv.encodingExists(given) || /^(base64|hex)$/i.test(given))) {
    throw invalid('unknown_encoding', `There is no encoding called “${given}”.`);
  }
  const sure = given ?? wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = sure ?? legacyEncoding(bytes);
  const text = iconv.decode(bytes, encoding ?? 'utf-8');
  const isWrong = text.includes('\ufffd') && !(encoding === 'utf-8' && isUtf8(bytes));
  if (!encoding || isWrong) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    const cause = encoding
      ? `Line ${line} isn’t in the encoding ${encoding}.`
      : `Line ${line} isn’t UTF-8, and the file doesn’t show which encoding it has.`;
    throw invalid('unclear_encoding', `${cause} Choose the encoding, or save the file as UTF-8.`);
  }
  return { text, encoding, isGuess: !sure };
}
