import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { WorkingDays } from '../../../engine/calendar/working-days.js';
import { fromPlan } from '../../../engine/exchange/from-plan.js';
import { writeMpx } from '../../../engine/ms-project/mpx/write.js';
import { writeMspdi } from '../../../engine/ms-project/xml/write.js';
import { arrange } from '../../../engine/planning/edit-structure.js';
import { Plan } from '../../../engine/planning/plan.js';
import { Refusal } from '../../../engine/refusal.js';
import { task } from '../../support/plans.js';
import { described, planned, RUNS } from './planned.js';

const PATTERN = { weekdays: [1, 2, 3, 4, 6], holidays: ['2027-03-09'], yearlyHolidays: ['03-16'] };
const calendar = new WorkingDays(PATTERN);
const scheduling = { calendar, earliest: '2027-01-01' };

const text = (...more) =>
  fc.string({ unit: fc.constantFrom(...'ab ,;"\'<&>=éÃ©€', '日', '😀', 'NA', ']]>', ...more) });
const tasks = fc.array(
  fc.record({
    ...{ name: text(), description: text('\n', '\t'), parent: fc.nat(), offset: fc.nat(30) },
    ...{ duration: fc.integer({ min: 1, max: 9 }), progress: fc.nat(100), minutes: fc.nat(999) },
    ...{ startIsMilestone: fc.boolean(), endIsMilestone: fc.boolean(), isHeld: fc.boolean() },
  }),
  { maxLength: 10 },
);
const links = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom('FS', 'SS', 'FF', 'SF'),
    fc.integer({ min: -5, max: 9 }),
  ),
);

function planOf(rows, joins) {
  let plan = new Plan([task('0', { parentId: null })], []);
  rows.forEach(({ name, description, parent, offset, duration, progress }, at) => {
    const start = calendar.day(calendar.startIndex('2027-03-01') + offset);
    const fields = { name: name.trim() || 'x', description, start, duration, progress };
    const added = [
      task(`${at + 1}`, { ...fields, parentId: null, end: calendar.endOf(start, duration) }),
    ];
    const places = [{ id: added[0].id, parentId: `${parent % (at + 1)}` }];
    plan = arrange(plan, { added, places }, scheduling);
  });
  for (const [a, b, type, lag] of joins) {
    const [from, to] = [a, b].map((n) => `${n % plan.tasks.length}`);
    try {
      plan = arrange(plan, { links: [{ id: `${from}>${to}`, from, to, type, lag }] }, scheduling);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  rows.forEach(({ startIsMilestone, endIsMilestone, isHeld }, at) => {
    const each = plan.task(`${at + 1}`);
    const notBefore = isHeld && !startIsMilestone && plan.linksTo(each.id)[0] ? each.start : null;
    Object.assign(each, { startIsMilestone, endIsMilestone, notBefore });
  });
  return plan;
}

describe.each([
  ['MPX', writeMpx],
  ['XML', writeMspdi],
])('as %s', (_, write) => {
  test('export followed by import gives the same plan', () => {
    const property = fc.property(tasks, links, (rows, joins) => {
      const plan = planOf(rows, joins);
      const staffing = rows.map(({ minutes, parent }, at) => ({
        ...{
          taskId: `${at + 1}`,
          resourceId: `${parent % 3}`,
          name: `Sample, ${parent % 3}`,
          minutes,
        },
      }));
      const sent = fromPlan(plan, plan.branch('0'), staffing, PATTERN);
      const back = planned(write(sent), calendar);
      expect(back).toMatchObject(described(plan));
      expect(back.outline).toMatchObject({
        resources: sent.resources,
        rows: sent.rows.map(({ assignments }) => ({ assignments })),
        calendar: { weekdays: PATTERN.weekdays, holidays: ['2027-03-09', '2027-03-16'] },
      });
    });
    fc.assert(property, RUNS);
  });
});

const FOLDER = `${process.env.ESPALIER_CORPUS}/msproject/mpxj`;
const read = (name) => planned(readFileSync(`${FOLDER}/${name}`));

(process.env.ESPALIER_CORPUS ? describe : describe.skip)('other tools’ files', () => {
  const LAGS = ['FS0', 'FS1', 'FS2', 'FS5', 'FS10', 'SF2', 'SS2', 'FF2'];
  const LINKS = LAGS.map((lag, at) => `${2 * at + 1}>${2 * at + 2} ${lag}`).sort();

  test('all three versions of the same links read alike', () => {
    const names = readdirSync(FOLDER).filter((name) => name.startsWith('task-links'));
    expect(names.map((name) => read(name).links)).toEqual([LINKS, LINKS, LINKS]);
  });

  test('the German sample reads as the English one, which has one link more', () => {
    const [german, english] = [read('sample.de.mpx'), read('sample.mpx')];
    expect(german.tasks.slice(1)).toEqual(english.tasks.slice(1));
    expect(german.tasks[11]).toMatchObject({ name: 'Related Task 2b', start: '2003-01-09' });
    expect(german.links).toEqual([
      '10>11 FS1',
      '12>13 FS-1',
      '14>15 SS0',
      '16>17 FF0',
      '18>19 SF0',
      '8>9 FS0',
    ]);
    expect(english.links).toEqual([...german.links, '9>11 FS0']);
  });
});
