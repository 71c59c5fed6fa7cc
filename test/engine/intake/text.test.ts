import fc from 'fast-check';
import { readBody } from '../../../engine/intake/read/body.js';
import { asMarkdown, fitted, withTitle } from '../../../engine/intake/read/markdown.js';
import { ownWords } from '../../../engine/intake/read/quotes.js';
import { LIMITS } from '../../../engine/limits.js';
import { renderMarkdown } from '../../../ui/common/markdown.js';
import { filePart, mail, multipart, withParts } from '../../support/mail-in.js';

const RUNS = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 500) };
const HTML = { 'Content-Type': 'text/html; charset=utf-8' };
const textOf = async (...given) => (await readBody(mail(...given))).text;
const filesOf = ({ parts }) => parts.map(({ name, content }) => `${name}=${content}`);

test.each([
  ['text/plain; charset=ISO-8859-1', 'latin1'],
  ['text/plain; charset="us-ascii"', 'latin1'],
  ['text/plain; charset=utf-8', 'latin1'],
  ['text/html', 'latin1'],
  [null, 'latin1'],
  [null, 'utf8'],
])('%s, saved as %s', async (type, encoding) => {
  expect(await textOf({ 'Content-Type': type }, 'Grüße à tous', encoding)).toBe('Grüße à tous');
});

test('a true replacement character stays one', async () => {
  expect(await textOf({}, 'What is \ufffd?')).toBe('What is \ufffd?');
});

test('HTML becomes text, with its links and cells, and without its code', async () => {
  const html = `<html><head><title>T</title><style>p{}</style></head><body><h1>Plan</h1>
    <p>See <a href="https://example.org/a">this</a> &amp; &lt;b&gt;<script>run()</script><img src="https://example.org/x"></p>
    <table><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></table></body></html>`;
  const text = 'Plan\n\nSee this (https://example.org/a) & <b>\n\n1 2\n3 4';
  expect((await textOf(HTML, html)).trim()).toBe(text);
});

test('HTML counts beside attachments and a plain footer, but not beside the same in plain', async () => {
  const [plain, html] = [
    'Content-Type: text/plain\n\nPlain',
    'Content-Type: text/html\n\n<b>Rich</b>',
  ];
  expect(await textOf(...multipart('mixed', html, filePart('a', 'x')))).toBe('Rich');
  expect(await textOf(...multipart('mixed', html, plain))).toBe('Rich\n\nPlain');
  expect(await textOf(...multipart('alternative', plain, html))).toBe('Plain');
  expect(await textOf(...multipart('alternative', 'Content-Type: text/plain\n\n ', html))).toBe(
    'Rich',
  );
});

test.each([
  ['too long', `<p>Start</p>${'<i>more</i>'.repeat(LIMITS.mailHtmlBytes / '<i>more</i>'.length)}`],
  ['too deep', `<p>Start</p>${'<b>'.repeat(5_000)}end`],
  ['with a picture in it', '<p>Start</p><img src="data:image/png;base64,AAAA">'],
])('HTML that is %s is attached too', async (_, html) => {
  const { text, parts } = await readBody(mail(HTML, html));
  expect([text.slice(0, 5), parts[0].name]).toEqual(['Start', 'message.html']);
  expect(parts[0].content.toString().trim()).toBe(html);
});

test('every kind of attachment is one, under a safe name', async () => {
  const body = await readBody(
    withParts(
      {},
      'Content-Type: text/plain\n\nText',
      'Content-Type: text/plain\nContent-Disposition: inline;\n filename=notes.txt\n\nNotes',
      'Content-Type: image/png\nContent-ID: <logo>\nContent-Disposition: inline\n\nPNG',
      'Content-Type: message/rfc822\nContent-Disposition: inline\n\nSubject: Old',
      "Content-Type: application/pdf\nContent-Disposition: attachment; filename*=ISO-8859-1''Gr%F6%DFe.pdf\n\nPDF",
      filePart('../../a\u202efdp.exe', 'EXE'),
      filePart(`${'n'.repeat(300)}.odt`, ''),
    ),
  );
  expect(body.text).toBe('Text');
  expect(filesOf(body)).toEqual([
    ...['notes.txt=Notes', 'attachment-2.png=PNG', 'attachment-3.eml=Subject: Old'],
    ...['Größe.pdf=PDF', 'afdp.exe=EXE', `${'n'.repeat(196)}.odt=`],
  ]);
});

test.each([
  [LIMITS.attachmentsPerMail + 1, /more than 100 attachments/],
  [2_000, /can’t be read/],
])('%d attachments are refused', (count, message) =>
  expect(readBody(withParts({}, ...Array(count).fill(filePart('a', 'x'))))).rejects.toThrow(
    message,
  ),
);

test.each([
  'Yes.\n\nOn Mon, 1 Mar 2027 at 10:00, Ada <ada@example.org> wrote:\n> Ready?\n>\n',
  'Yes.\n\nOn Mon, 1 Mar 2027 at 10:00, Espalier <\nwork@example.com> wrote:\n\n> Ready?',
  'Yes.\n\nAm 01.03.27 um 10:00 schrieb Ada:\n> Fertig?\n\n-- \nBob',
  'Il 01/03/27 10:00, Ada ha scritto:\n> Pronto?\n\nYes.\n',
  'Yes.\n\n________________________________\nVon: Ada\nGesendet: Montag\nAn: Bob\n\nFertig?',
  'Yes.\n-----Original Message-----\nReady?',
  'Yes.\n-- \nBob\nSample Ltd',
  'Yes.\n\nSent from my iPhone\n\n> On 1 Mar 2027, Ada wrote:\n> Ready?',
])('the own words of %j', (text) => expect(ownWords(text)).toBe('Yes.'));

test.each([
  '> Which colour?\nRed.\n> Which size?\nLarge.',
  'The log says:\n> Disk full\nPlease look.',
  'From: Monday\nTo: Friday',
  'Here is what Ada wrote:',
])('%j is kept whole', (text) => expect(ownWords(text)).toBe(text));

test('a quotation in HTML is cut off too', async () => {
  const html =
    '<div>Yes.</div><div>On 1 Mar 2027, Ada wrote:<br></div><blockquote><p>Ready?</p></blockquote>';
  expect(ownWords(await textOf(HTML, html))).toBe('Yes.');
});

test('any text is shown as that text', () => {
  const marks = [...'\\`*_[]()<>&#+-=~|:!.1a \t\n\n', '    ', '---', '```', '1. ', '&amp;', '<b>'];
  const pieces = [
    ...marks,
    'http://example.org/a_b',
    'www.example.org',
    'ada@example.org',
    '[a]: b',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' })
    .map((it) => it.join(''));
  const squeezed = (words) => words.replace(/\s+/g, ' ').trim();
  fc.assert(
    fc.property(text, text, (title, body) => {
      const shown = renderMarkdown(withTitle(squeezed(title), asMarkdown(body)))
        .replace(squeezed(title) ? /^<p><strong>(.*)<\/strong>/ : /^()/, '$1')
        .replace(/<\/?(p|br|a)\b[^>]*>/g, '');
      const escaped = `${title} ${body}`
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;');
      expect(squeezed(shown)).toBe(squeezed(escaped));
    }),
    RUNS,
  );
});

test('a web address stays a link to itself', () => {
  expect(renderMarkdown(asMarkdown('(See https://example.org/a_b_?c=1&d.)'))).toContain(
    '<a href="https://example.org/a_b_?c=1&amp;d">',
  );
});

test.each(['word ', '*'])(
  'a long text of %j is cut to fit a post, and attached in full',
  (piece) => {
    const text = piece.repeat(15_000);
    const body = fitted({ text, parts: [] });
    expect(withTitle('*'.repeat(1_000), body.text).length).toBeLessThan(LIMITS.markdownCharacters);
    expect(filesOf(body)).toEqual([`message.txt=${text}`]);
  },
);
