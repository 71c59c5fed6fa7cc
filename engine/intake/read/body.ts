/** A mail's text and attachments. */
import { simpleParser } from 'mailparser';
import { fileName, mediaType } from '../../files/names.js';
import { LIMITS } from '../../limits.js';
import { invalid } from '../../refusal.js';
import { storableText } from '../../text.js';
import { textOfHtml, TOO_DEEP } from './html.js';

export interface Part {
  name: string;
  type: string;
  content: Buffer;
}

export interface Body {
  text: string;
  parts: Part[];
}

const ENDINGS: Record<string, string> = {
  'message/rfc822': '.eml',
  'text/calendar': '.ics',
  'text/plain': '.txt',
  'text/html': '.html',
  'application/pdf': '.pdf',
  'image/png': '.png',
  'image/jpeg': '.jpg',
  'image/gif': '.gif',
};

const parse = (source: string, defaultTextCharset?: string) =>
  simpleParser(Buffer.from(source, 'latin1'), {
    ...{ skipHtmlToText: true, skipTextToHtml: true, keepCidLinks: true },
    ...{ ignoreEmbedded: true, checksumAlgo: false, defaultTextCharset },
  }).catch((error: Error) => {
    throw invalid('unreadable_mail', `The mail can’t be read: ${error.message}.`);
  });

/** Apple Mail and Thunderbird attach a text file “inline”, which the parser would add to the text. */
const withTextFilesAttached = (source: string) =>
  source.replace(/^--.+\r?\n(?:.+\r?\n){1,20}/gm, (head) =>
    /^content-type:\s*text\//im.test(head) && /[;\s]filename[*\d]*=/i.test(head)
      ? head.replace(/^(content-disposition:\s*)inline/im, '$1attachment')
      : head,
  );

/** Latin-1 that is declared as ASCII or UTF-8, or not at all, reads as replacement characters. */
async function textsOf(source: string, parsed: Awaited<ReturnType<typeof parse>>) {
  const both = ({ text, html }: typeof parsed) => [text ?? '', html || ''] as const;
  const read = both(parsed).join('');
  if (!read.includes('\ufffd') || /[\u0080-\ufffc]/.test(read)) return both(parsed);
  const declared = source.replace(/(charset="?)(us-ascii|utf-?8)/gi, '$1windows-1252');
  const again = both(await parse(declared, 'windows-1252'));
  return again.join('').includes('ï¿½') ? both(parsed) : again;
}

/** HTML that isn't turned into text in full is attached, so that none of it is lost. */
function fromHtml(html: string): Body {
  const lean = html.replace(/\bdata:[\w/+.-]{1,50};base64,[\w+/=\s]*/g, '');
  const text = textOfHtml(lean.slice(0, LIMITS.mailHtmlBytes));
  const isWhole = lean === html && html.length <= LIMITS.mailHtmlBytes && !text.includes(TOO_DEEP);
  const original = { name: 'message.html', type: 'text/html', content: Buffer.from(html) };
  return { text, parts: isWhole ? [] : [original] };
}

export async function readBody(raw: Buffer): Promise<Body> {
  const source = withTextFilesAttached(raw.toString('latin1'));
  const parsed = await parse(source);
  if (parsed.attachments.length > LIMITS.attachmentsPerMail) {
    const detail = `The mail has more than ${LIMITS.attachmentsPerMail} attachments.`;
    throw invalid('too_many_attachments', `${detail} Send them in several mails.`);
  }
  const [plain, html] = await textsOf(source, parsed);
  const saysTheSame = plain.trim() && /^content-type:\s*multipart\/alternative/im.test(source);
  const converted = html && !saysTheSame ? fromHtml(html) : { text: '', parts: [] };
  const parts = parsed.attachments.map(({ filename, contentType, content }, index) => {
    const type = mediaType(contentType || '');
    const name = fileName(filename, `attachment-${index + 1}${ENDINGS[type] ?? ''}`);
    return { name, type, content };
  });
  const text = [converted.text, plain]
    .map((each) => each.replace(/^\n+/, '').trimEnd())
    .filter(Boolean)
    .join('\n\n');
  return {
    text: storableText(text.replace(/\r\n?/g, '\n').replace(/^\ufeff/, '')),
    parts: [...parts, ...converted.parts],
  };
}
