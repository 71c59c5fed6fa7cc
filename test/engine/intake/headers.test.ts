import fc from 'fast-check';
import { whyAutomatic } from '../../../engine/intake/read/automatic.js';
import { dmarcVerdict } from '../../../engine/intake/read/dmarc.js';
import { readHead } from '../../../engine/intake/read/head.js';
import { commandIn, readSubject } from '../../../engine/intake/read/subject.js';
import { mail } from '../../support/mail-in.js';

const RUNS = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 200) };
const headOf = (headers, ...rest) =>
  readHead(mail({ From: 'ada@example.org', ...headers }, ...rest));
const command = (subject) => commandIn(readSubject(subject), ['TASK', 'ISSUE', 'TO-DO']);

test.each([
  ['TASK #P1.2# Minutes', ['TASK', 'P1.2', 'Minutes']],
  ['task#P1#', ['TASK', 'P1', '']],
  ['Re: AW: Fwd: Task: # Roof repair # - Photos', ['TASK', 'Roof repair', 'Photos']],
  ['RE[2]: [EXTERNAL] WG : issue #7# Leak #2', ['ISSUE', '7', 'Leak #2']],
  ['回复：todo Call back', ['TO-DO', null, 'Call back']],
  ['To do: Call back', ['TO-DO', null, 'Call back']],
  ['TASK #unclosed', ['TASK', null, '#unclosed']],
  ['Tasks for today', null],
  ['About TASK #P1#', null],
])('the subject %s', (subject, expected) => {
  const found = command(subject);
  expect(found && [found.word, found.ref, found.title]).toEqual(expected);
});

test('the outermost prefix tells a reply from a forward', () => {
  const kinds = ['AW: Fwd: x', '[EXT] WG: Re: x', 'Report: x'].map((it) => readSubject(it).kind);
  expect(kinds).toEqual(['reply', 'forward', 'new']);
});

test('any reference is found behind any prefixes, in any letter case and encoding', () => {
  const prefixes = fc.array(fc.constantFrom('Re: ', 'AW:', 'fwd: ', 'R: ', 'SV : ', '[ext] '));
  const ref = fc
    .stringMatching(/^[a-zé€.][\wäß€.:*( -]{0,20}[a-z0-9]$/)
    .filter((it) => !/ {2}/.test(it));
  return fc.assert(
    fc.asyncProperty(
      prefixes,
      fc.mixedCase(fc.constant('task')),
      ref,
      async (before, word, name) => {
        const words = [`${before.join('')}${word} `, `#${name}#`].map(
          (text) => `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=`,
        );
        const { subject } = await headOf({ Subject: words.join('\n ') });
        expect(command(subject)).toEqual({ word: 'TASK', ref: name, title: '' });
      },
    ),
    RUNS,
  );
});

test('headers are read as one line of storable text, also raw Latin-1', async () => {
  const head = await headOf(
    {
      From: 'Jörg <Joerg@Example.ORG>',
      Subject: 'Größe =?ISO-8859-1?Q?=E0=0D=0ABcc:=00x?=',
      'In-Reply-To': '<c@x> (Ada’s)',
      References: '<a@x>\n <b@x><c@x>',
      'X-Priority': '1 (Highest)',
    },
    '',
    'latin1',
  );
  expect(head).toMatchObject({
    from: { name: 'Jörg', address: 'joerg@example.org' },
    subject: 'Größe à Bcc: x',
    references: ['<c@x>', '<b@x>', '<a@x>'],
    priority: 'high',
  });
});

test.each([[null], ['a@x.org, b@x.org'], [['a@x.org', 'b@x.org']], ['Just a name']])(
  'From: %j is no sender',
  async (From) => expect((await headOf({ From })).from).toBeNull(),
);

test('a name that looks like an address is only a name', async () => {
  const { from } = await headOf({ From: '"boss@example.com" <eve@example.net>' });
  expect(from.address).toBe('eve@example.net');
});

test('any bytes give headers', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', 'From: ', 'To: ', 'Subject: '),
      fc.uint8Array(),
      async (start, bytes) => {
        const { subject, fingerprint } = await readHead(Buffer.concat([Buffer.from(start), bytes]));
        expect([subject.includes('\0'), fingerprint.length]).toEqual([false, 64]);
      },
    ),
    RUNS,
  ));

test('the fingerprint is that of the mail, and not of its delivery', async () => {
  const fixed = { 'Message-ID': '<1@x>', Date: null };
  const print = async (more, body) => (await headOf({ ...fixed, ...more }, body)).fingerprint;
  expect(await print({ Received: 'a' })).toBe(await print({ Received: 'b', 'X-UID': 4 }));
  expect(await print({}, 'Scan 1')).not.toBe(await print({}, 'Scan 2'));
  const bare = (Received) => print({ 'Message-ID': null, Received });
  expect(await bare('a')).toBe(await bare('a'));
  expect(await bare('a')).not.toBe(await bare('b'));
});

test.each([
  [{ 'Auto-Submitted': 'auto-replied' }, /automatic reply/],
  [{ 'X-Autoreply': 'yes' }, /automatic reply/],
  [{ Subject: 'Automatische Antwort: TASK #1#' }, /automatic reply/],
  [{ 'Auto-Submitted': 'Auto-Generated' }, /program/],
  [{ 'Return-Path': '<>' }, /bounce/],
  [{ From: 'MAILER-DAEMON@example.org' }, /bounce/],
  [{ 'Content-Type': 'multipart/report; report-type=delivery-status; boundary=x' }, /bounce/],
  [{ 'List-Id': '<news.example.org>' }, /list/],
  [{ Precedence: 'bulk' }, /bulk/],
  [{ 'Auto-Submitted': 'no', Subject: 'Out of office plans' }, /^null$/],
])('is %j automatic?', async (headers, reason) => {
  expect(String(whyAutomatic(await headOf(headers)))).toMatch(reason);
});

const OWN = 'mx.example.com';
test.each([
  ['pass', OWN, [`${OWN};\n dkim=pass; dmarc=pass (p=reject) header.from=example.org`]],
  ['fail', OWN, ['MX.Example.com 1; DMARC = Fail header.from=example.org']],
  ['fail', OWN, [`${OWN}; spf=none`, `${OWN}; dmarc=fail`, `${OWN}; dmarc=pass`]],
  ['fail', OWN, ['other.example; dmarc=pass', `${OWN}; dmarc=fail`]],
  ['none', OWN, [`${OWN}.evil.example; dmarc=pass`]],
  ['none', OWN, ['other.example; dmarc=fail']],
  ['fail', OWN, [`${OWN}; spf=fail (a (b); dmarc=pass \\) c); dmarc=fail`]],
  ['fail', OWN, [`${OWN}; spf=fail smtp.mailfrom="a\\"; dmarc=pass ("@x; dmarc=fail`]],
  ['none', OWN, [`${OWN}; dmarc=pass header.from=ample.org`]],
  ['none', OWN, [`${OWN}; dmarc=temperror`]],
  ['none', OWN, []],
  ['fail', '', ['spf=fail (sender IP is 192.0.2.1); dmarc=fail action=none', 'x; dmarc=pass']],
  ['none', '', [`${OWN}; spf=pass`, 'other.example; dmarc=pass']],
])('DMARC is %s for the server “%s” after %j', async (verdict, server, results) => {
  expect(dmarcVerdict(await headOf({ 'Authentication-Results': results }), server)).toBe(verdict);
});
