/** Elements come in the order of Microsoft's schema, which MS Project insists on. */
import type { Day } from '../../calendar/days.js';
import { escaped } from '../../definitions/xml/write.js';
import type { Outline } from '../../exchange/outline.js';
import { LINK_CODES } from '../reading.js';
import { DAY_MINUTES, partsOf, SHIFTS, unitsOf, WEEK, type WrittenTask } from '../writing.js';

type Value = string | number | boolean | null | Fields | Fields[];
interface Fields {
  [name: string]: Value;
}

const IN_DAYS = 7;
const FIXED_DURATION = 1;

/** A list repeats its element. */
function element(name: string, value: Value): string {
  if (value === null || value === '') return '';
  if (Array.isArray(value)) return value.map((each) => element(name, each)).join('');
  if (typeof value === 'object') return `<${name}>\n${elements(value)}</${name}>\n`;
  const text = String(typeof value === 'boolean' ? Number(value) : value);
  // XML 1.0 has no way to write these.
  return `<${name}>${escaped(text.replace(/(?![\t\r\n])[\p{Cc}\ufffe\uffff]/gu, ' '))}</${name}>\n`;
}

const elements = (fields: Fields): string =>
  Object.entries(fields)
    .map(([name, value]) => element(name, value))
    .join('');

const morning = (day: Day | null) => day && `${day}T08:00:00`;
const evening = (day: Day | null) => day && `${day}T17:00:00`;
const hours = (minutes: number) => `PT${Math.floor(minutes / 60)}H${minutes % 60}M0S`;

function calendarOf(weekdays: number[], holidays: Day[]): Fields {
  const WorkingTime = SHIFTS.map(([from, to]) => ({ FromTime: `${from}:00`, ToTime: `${to}:00` }));
  const week = WEEK.map((weekday, at) => ({
    DayType: at + 1,
    DayWorking: weekdays.includes(weekday),
    WorkingTimes: weekdays.includes(weekday) ? { WorkingTime } : null,
  }));
  const daysOff = holidays.map((day) => ({
    ...{ DayType: 0, DayWorking: false },
    TimePeriod: { FromDate: `${day}T00:00:00`, ToDate: `${day}T23:59:00` },
  }));
  const WeekDays = { WeekDay: [...week, ...daysOff] };
  return { UID: 1, Name: 'Standard', IsBaseCalendar: true, BaseCalendarUID: -1, WeekDays };
}

function taskOf(task: WrittenTask): Fields {
  const minutes = (task.days ?? 1) * DAY_MINUTES;
  const done = Math.round((minutes * task.progress) / 100);
  return {
    ...{ UID: task.key, ID: task.key, Name: task.name, Type: FIXED_DURATION },
    ...{ OutlineLevel: task.level, Start: morning(task.start), Finish: evening(task.end) },
    ...{ Duration: hours(minutes), DurationFormat: IN_DAYS, Work: hours(task.minutes ?? 0) },
    ...{ Milestone: task.endIsMilestone, Summary: task.isSummary, PercentComplete: task.progress },
    ActualStart: task.progress ? morning(task.start) : null,
    ActualFinish: task.progress === 100 ? evening(task.end) : null,
    ...{ ActualDuration: hours(done), RemainingDuration: hours(minutes - done) },
    ...{ ConstraintType: task.constraint[0], ConstraintDate: morning(task.constraint[1]) },
    Notes: task.notes,
    PredecessorLink: task.links.map(({ from, type, lag }) => ({
      ...{ PredecessorUID: from, Type: LINK_CODES.indexOf(type) },
      ...{ LinkLag: lag * DAY_MINUTES * 10, LagFormat: IN_DAYS },
    })),
  };
}

export function writeMspdi(outline: Outline): Buffer {
  const { top, resources } = outline;
  const { weekdays, holidays, tasks } = partsOf(outline);
  const assignments = tasks.flatMap((task) => task.assignments.map((each) => ({ ...each, task })));
  const project = elements({
    ...{ SaveVersion: 12, Name: top.name, Title: top.name, ScheduleFromStart: true },
    ...{ StartDate: morning(top.start), FinishDate: evening(top.end), CalendarUID: 1 },
    ...{ DefaultStartTime: '08:00:00', DefaultFinishTime: '17:00:00', MinutesPerDay: DAY_MINUTES },
    ...{ MinutesPerWeek: weekdays.length * DAY_MINUTES, DaysPerMonth: 20 },
    Calendars: { Calendar: calendarOf(weekdays, holidays) },
    Tasks: { Task: tasks.map(taskOf) },
    Resources: {
      Resource: resources.map(({ key, name }) => ({ UID: key, ID: key, Name: name, Type: 1 })),
    },
    Assignments: {
      Assignment: assignments.map(({ task, resource, minutes }, at) => ({
        ...{ UID: at + 1, TaskUID: task.key, ResourceUID: resource },
        ...{ Finish: evening(task.end), Start: morning(task.start) },
        ...{ Units: unitsOf(task, minutes), Work: hours(minutes ?? 0) },
      })),
    },
  });
  return Buffer.from(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' +
      `<Project xmlns="http://schemas.microsoft.com/project">\n${project}</Project>\n`,
  );
}
