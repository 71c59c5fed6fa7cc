import { RequestRate } from '../../api/request-rate.js';
import { readSettings } from '../../cli/settings.js';
import { CalendarEdit } from '../../engine/calendar/schemas.js';
import { LIMITS } from '../../engine/limits.js';
import { NewMigration } from '../../engine/migration/schemas.js';
import { Reading } from '../../engine/ms-project/reading.js';
import { Completion } from '../../engine/steps/schemas.js';
import { Copy, Edits, NewDependency, TaskEdit } from '../../engine/tasks/schemas.js';
import { MissingQuery } from '../../engine/time/schemas.js';

const id = crypto.randomUUID();
const times = (length, each) => Array.from({ length }, (_, at) => each(at));
const day = (number) => new Date(Date.UTC(2027, 0, number)).toISOString().slice(0, 10);
const week = { weekdays: [1], holidays: [], yearlyHolidays: [] };

test.each([
  ['a comment', LIMITS.commentCharacters, Completion, (n) => ({ comment: 'x'.repeat(n) })],
  ['a duration', LIMITS.durationDays, TaskEdit, (duration) => ({ duration })],
  ['a lag', LIMITS.durationDays, NewDependency, (lag) => ({ from: id, to: id, lag })],
  ['a lead', LIMITS.durationDays, NewDependency, (n) => ({ from: id, to: id, lag: -n })],
  ['an estimate', LIMITS.effortHours * 60, TaskEdit, (estimateMinutes) => ({ estimateMinutes })],
  [
    'edits',
    LIMITS.editsPerCommand,
    Edits,
    (n) => ({ edits: Array(n).fill({ action: 'delete', id }) }),
  ],
  ['a copy', LIMITS.branchesPerCopy, Copy, (n) => ({ sourceIds: Array(n).fill(id), parentId: id })],
  [
    'a migration',
    LIMITS.migratedTogether,
    NewMigration,
    (n) => ({ key: 'a', from: 1, to: 2, processIds: Array(n).fill(id) }),
  ],
  ['holidays', LIMITS.holidays, CalendarEdit, (n) => ({ ...week, holidays: times(n, day) })],
  [
    'yearly holidays',
    LIMITS.yearlyHolidays,
    CalendarEdit,
    (n) => ({ ...week, yearlyHolidays: times(n, (at) => day(at).slice(5)) }),
  ],
  ['missing time', LIMITS.missingTimeDays, MissingQuery, (n) => ({ from: day(1), to: day(n) })],
])('%s may reach %d, and no more', (_, limit, schema, sized) => {
  expect(schema.safeParse(sized(limit)).error).toBeUndefined();
  expect(schema.safeParse(sized(limit + 1)).success).toBe(false);
});

test('the exceptions of a plan’s calendar are added up, also where they name the same days', () => {
  const reading = new Reading();
  for (let half = 0; half < 2; half++) reading.takeOff(day(1), day(LIMITS.planExceptionDays / 2));
  expect(() => reading.takeOff(day(1), day(1))).toThrow(/too many days/);
});

describe('the request rate', () => {
  const settings = readSettings({});
  const refused = async (count, send) =>
    (await Promise.allSettled(times(count, send))).filter(({ reason }) => reason).length;

  test('is that of the limits unless it is set', async () => {
    const rate = new RequestRate({
      perPerson: settings.ESPALIER_REQUESTS_PER_PERSON,
      perAddress: settings.ESPALIER_REQUESTS_PER_ADDRESS,
    });
    expect(await refused(LIMITS.requestsPerAddress + 1, () => rate.admitAddress('a'))).toBe(1);
    expect(await refused(LIMITS.requestsPerPerson + 1, () => rate.admitPerson(id, 'b'))).toBe(1);
  });

  test('is lifted by 0, and takes no other nonsense', async () => {
    const rate = new RequestRate({ perPerson: 0, perAddress: 0 });
    expect(await refused(3, () => rate.admitAddress('a'))).toBe(0);
    expect(await refused(3, () => rate.admitPerson(id, 'a'))).toBe(0);
    for (const wrong of ['-1', 'many', '1.5'])
      expect(() => readSettings({ ESPALIER_REQUESTS_PER_PERSON: wrong })).toThrow(/0 for no limit/);
  });
});
