import iconv from 'iconv-lite';
import { writeCalendar } from '../../../engine/agenda/ical/write.js';
import { LIMITS } from '../../../engine/limits.js';
import { ics, part, readAll, vevent } from '../../support/agenda.js';

const one = (...lines) => ics(vevent('UID:a|SUMMARY:Sample', ...lines));
const startsOf = async (...lines) => (await readAll(one(...lines))).starts;

const OUTLOOK_ZONE = part(
  'VTIMEZONE',
  'TZID:Sample\\, Zone',
  part(
    'STANDARD',
    'DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10',
  ),
  part(
    'DAYLIGHT',
    'DTSTART:16010101T020000|TZOFFSETFROM:+0100|TZOFFSETTO:+0200',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3',
  ),
);

test('daily at 12:10 in New York stays 12:10 there across both clock changes', async () => {
  const { items } = await readAll(
    one('DTSTART;TZID=America/New_York:20270301T121000|RRULE:FREQ=DAILY;UNTIL=20271130'),
  );
  const clock = new Intl.DateTimeFormat('en-GB', {
    timeStyle: 'short',
    timeZone: 'America/New_York',
  });
  expect(items).toHaveLength(275);
  expect(new Set(items.map(({ start }) => clock.format(new Date(start))))).toEqual(
    new Set(['12:10']),
  );
  expect(new Set(items.map(({ start }) => start.slice(11, 16)))).toEqual(
    new Set(['17:10', '16:10']),
  );
});

test.each([
  ['a described zone', '"Sample, Zone"'],
  ['a Windows name that is not described', 'W. Europe Standard Time'],
  ['a name with a prefix', '/mozilla.org/20050126_1/Europe/Berlin'],
  ['another letter case', 'europe/berlin'],
])('%s', async (_, zone) => {
  const { starts, warnings } = await readAll(
    ics(
      OUTLOOK_ZONE,
      vevent(`UID:a|DTSTART;TZID=${zone}:20270327T090000|RRULE:FREQ=DAILY;COUNT=2`),
    ),
  );
  expect([starts, warnings]).toEqual([['2027-03-27T08:00', '2027-03-28T07:00'], []]);
});

test('a time with no zone, or an unknown one, is the person’s', async () => {
  expect(await startsOf('DTSTART:20270701T090000')).toEqual(['2027-07-01T07:00']);
  expect(await readAll(one('DTSTART;TZID=Nowhere:20270701T090000'))).toMatchObject({
    starts: ['2027-07-01T07:00'],
    warnings: [expect.stringMatching(/“Nowhere” is unknown, so Europe\/Rome/)],
  });
});

test.each([
  [
    'a time that is skipped comes later',
    'DTSTART;TZID=Europe/Rome:20270328T023000',
    ['2027-03-28T01:30'],
  ],
  [
    'a time that comes twice is the first',
    'DTSTART;TZID=Europe/Rome:20271031T023000',
    ['2027-10-31T00:30'],
  ],
  [
    'a month without the day is left out',
    'DTSTART;VALUE=DATE:20270131|RRULE:FREQ=MONTHLY;COUNT=3',
    ['2027-01-31', '2027-03-31', '2027-05-31'],
  ],
  [
    'a start that doesn’t fit counts',
    'DTSTART:20270301|RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=2',
    ['2027-03-01', '2027-03-03'],
  ],
  [
    'what is excluded counts',
    'DTSTART:20270301|RRULE:FREQ=DAILY;COUNT=3|EXDATE:20270301,20270302',
    ['2027-03-03'],
  ],
  [
    'an exclusion in another zone',
    'DTSTART;TZID=Asia/Tokyo:20270302T080000|RRULE:FREQ=DAILY;COUNT=2|EXDATE:20270301T230000Z',
    ['2027-03-02T23:00'],
  ],
  [
    'added dates',
    'DTSTART:20270301T090000Z|RDATE;VALUE=PERIOD:20270305T100000Z/PT2H',
    ['2027-03-01T09:00', '2027-03-05T10:00'],
  ],
  [
    'a rule that never fits',
    'DTSTART:20270301|RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30',
    ['2027-03-01'],
  ],
  [
    'several times a day',
    'DTSTART:20270301T090000Z|RRULE:FREQ=MINUTELY;INTERVAL=90;COUNT=2',
    ['2027-03-01T09:00', '2027-03-01T10:30'],
  ],
])('%s', async (_, lines, expected) => expect(await startsOf(lines)).toEqual(expected));

test('a rule that recurs every second for ever is cut short, and says so', async () => {
  const { entries, items, warnings } = await readAll(
    one('DTSTART:20270301T090000Z|RRULE:FREQ=SECONDLY'),
  );
  expect(items).toHaveLength(LIMITS.listedRepeats);
  expect(entries[0].content.series.rule).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/only its first 500 times/)]);
});

test.each([
  ['DTSTART:20270230T090000Z', /DTSTART “20270230T090000Z” is no date/],
  ['DTSTART:01/02/2027', /is no date/],
  ['LOCATION:x', /no start/],
  ['DTSTART:20270301|RRULE:FREQ=DAILY;INTERVAL=0', /“INTERVAL=0”/],
  [`DTSTART:20270301|RRULE:FREQ=DAILY;COUNT=${LIMITS.eventRepeats + 1}`, /more than 5,000 times/],
  [`DTSTART:20270301|DURATION:P${LIMITS.eventDays + 1}D`, /more than 3,660 days/],
  [
    `DTSTART:20270301|EXDATE:${Array(LIMITS.eventExceptions + 1).fill('20270302')}`,
    /2,000 exceptions/,
  ],
  [
    `DTSTART:20270301T090000Z|RRULE:FREQ=YEARLY;BYMINUTE=${[...Array(60).keys()]};BYSECOND=${[...Array(60).keys()]}`,
    /too often/,
  ],
])('an event that can’t be read is named, and the rest are kept (%#)', async (lines, why) => {
  const { starts, warnings } = await readAll(
    ics(vevent('UID:a|SUMMARY:Odd', lines), vevent('UID:b|DTSTART:20270401')),
  );
  expect(starts).toEqual(['2027-04-01']);
  expect(warnings).toEqual([expect.stringMatching(/^“Odd” was left out/)]);
  expect(warnings[0]).toMatch(why);
});

test('what is no calendar, cut off or too large is refused', async () => {
  await expect(readAll('Subject,Start')).rejects.toThrow(/no iCalendar file/);
  await expect(readAll(one('DTSTART:20270301').slice(0, -30))).rejects.toThrow(/cut off/);
  const many = Array.from({ length: LIMITS.eventsPerCalendar + 1 }, (_, at) =>
    vevent(`UID:${at}|STATUS:CANCELLED`),
  );
  await expect(readAll(ics(many.join('\r\n')))).rejects.toThrow(/more than 10,000 events/);
});

test('reading stops when its time is up', async () => {
  const { now } = Date;
  let time = 0;
  Date.now = () => (time += LIMITS.calendarSeconds * 1000);
  await expect(readAll(one('DTSTART:20270301')).finally(() => (Date.now = now))).rejects.toThrow(
    /15 seconds/,
  );
});

const SERIES = ics(
  OUTLOOK_ZONE,
  vevent(
    'UID:a|SUMMARY:Caffè\\, then\\; work|DESCRIPTION:One\\nTwo \\\\ three|DURATION:PT1H',
    'DTSTART;TZID="Sample, Zone":20270322T090000|RRULE:FREQ=WEEKLY;COUNT=5|EXDATE:20270329T070000Z',
  ),
  vevent(
    'UID:a|SUMMARY:Moved|RECURRENCE-ID:20270405T070000Z|DTSTART:20270406T120000Z|DTEND:20270406T123000Z',
  ),
  vevent(
    'UID:a|SUMMARY:Later|RECURRENCE-ID;RANGE=THISANDFUTURE:20270412T070000Z|DTSTART:20270412T080000Z|DURATION:PT1H',
  ),
  vevent(
    'UID:b|SUMMARY:Rome|DTSTART;TZID=Europe/Rome:20270320T090000|RRULE:FREQ=MONTHLY;UNTIL=20270420T070000Z',
  ),
);

test('one occurrence, or the following ones, may differ', async () => {
  expect(
    (await readAll(SERIES)).items.map(({ start, title }) => `${start.slice(5, 16)} ${title}`),
  ).toEqual([
    ...['03-20T08:00 Rome', '03-22T08:00 Caffè, then; work', '04-06T12:00 Moved'],
    ...['04-12T08:00 Later', '04-19T08:00 Later', '04-20T07:00 Rome'],
  ]);
});

test.each([
  ['Windows-1252', iconv.encode(SERIES, 'windows-1252')],
  ['UTF-16', iconv.encode(SERIES, 'utf-16')],
  ['a byte-order mark and a title', `\ufeffExported\n\n${SERIES}`],
  ['bare line feeds and empty lines', SERIES.replaceAll('\r\n', '\n\n')],
  ['lower case', SERIES.replace(/^[A-Z-]+/gm, (name) => name.toLowerCase())],
  [
    'a fold within a character',
    Buffer.from(Buffer.from(SERIES).toString('latin1').replace('\xc3', '\xc3\r\n '), 'latin1'),
  ],
])('a file with %s gives the same', async (_, file) => {
  expect(await readAll(file)).toEqual(await readAll(SERIES));
});

test('what is written reads back the same, also by its described zones alone', async () => {
  const { entries, items } = await readAll(SERIES);
  const events = entries.map((entry) => ({
    ...entry,
    ...entry.content,
    ...entry.traits,
    changedAt: '2027-01-01T00:00:00Z',
  }));
  const text = writeCalendar(events, { name: 'Sample' }, new Date('2025-01-01'));
  expect((await readAll(text)).items).toEqual(items);
  expect((await readAll(text.replaceAll('Europe/Rome', 'Renamed'))).items).toEqual(items);
  events[0].title = 'x\r\nATTENDEE:mailto:a@example.org\rEND:VEVENT';
  expect(writeCalendar(events, { name: 'a\nb:c' }, new Date())).not.toMatch(
    /[\r\n](ATTENDEE|b:c)|\r[^\n]/,
  );
});
