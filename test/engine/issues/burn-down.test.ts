import { burnDownDays } from '../../../engine/issues/burn-down-days.js';

const march = (date) => `2027-03-${String(date).padStart(2, '0')}`;
const isWorking = (day) => ![march(6), march(7)].includes(day);
const frame = { from: march(3), to: march(10), today: march(8), end: march(9), isWorking };
const column = (steps, key) => burnDownDays(steps, frame).map((day) => day[key]);

test('what is left carries over, and the ideal falls on working days from the first open issue', () => {
  const steps = [
    { day: march(4), issues: 3, minutes: 180 },
    { day: march(8), issues: -1, minutes: -30 },
  ];
  expect(column(steps, 'openIssues')).toEqual([0, 3, 3, 3, 3, 2, null, null]);
  expect(column(steps, 'remainingMinutes')).toEqual([0, 180, 180, 180, 180, 150, null, null]);
  expect(column(steps, 'idealMinutes')).toEqual([null, 180, 120, 120, 120, 60, 0, 0]);
});

test('earlier days count, and what begins after the end has no ideal', () => {
  expect(column([{ day: march(1), issues: 2, minutes: 0 }], 'openIssues')[0]).toBe(2);
  const late = column([{ day: march(10), issues: 2, minutes: 0 }], 'idealIssues');
  expect(new Set(late)).toEqual(new Set([null]));
});
