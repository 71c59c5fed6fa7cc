/** What the readers of all formats share. */
import { type Day, FIRST_DAY, fromOrdinal, LAST_DAY, toOrdinal } from '../calendar/days.js';
import { type CalendarPattern, STANDARD_WEEK } from '../calendar/working-days.js';
import { Losses, quoted } from '../exchange/losses.js';
import { newRow, type Outline, type Row, type RowLink } from '../exchange/outline.js';
import { LIMITS } from '../limits.js';
import type { LinkType } from '../planning/plan.js';
import { invalid } from '../refusal.js';

export const unreadable = (detail: string) => invalid('unreadable_plan', detail);

export const misread = (line: number, value: string, what: string) =>
  unreadable(`Line ${line}: ${quoted(value)} is not ${what}.`);

export function countRecords(count: number): void {
  if (count <= LIMITS.planRecords) return;
  const most = LIMITS.planRecords.toLocaleString('en');
  throw invalid('too_large', `The file has more than ${most} records. Import it in parts.`);
}

export function dayOf(year: number, month: number, date: number): Day | undefined {
  const day = `${year}-${String(month).padStart(2, '0')}-${String(date).padStart(2, '0')}`;
  const isInRange = /^\d{4}-\d\d-\d\d$/.test(day) && day >= FIRST_DAY && day <= LAST_DAY;
  return isInRange && new Date(day).getUTCDate() === date ? day : undefined;
}

/** In the order of their numbers in MS Project. */
export const LINK_CODES: LinkType[] = ['FF', 'FS', 'SF', 'SS'];
export const CONSTRAINTS = { none: 0, mustStart: 2, mustFinish: 3, notBefore: 4 };

export const LEFT_OUT = {
  costs: 'Costs and rates are left out',
  baselines: 'Baselines are left out',
  actuals: 'Actual work is left out, and makes no worklogs',
  custom: 'Custom fields are left out',
  recurrence: 'Recurring tasks keep their occurrences, but not the pattern',
  deadlines: 'Deadlines are left out',
  constraints: 'Constraints are left out, except for must start, must finish and start no earlier',
  units: 'Assignments keep their work, but not their units',
  calendars: 'Calendars other than the project’s are left out',
  resourceNotes: 'Notes on resources are left out',
  workedDays: 'Extra working days and special hours in the calendar are left out',
};

/** `days` is a share of the predecessor's duration if `isShare`. */
export interface Span {
  days: number;
  isElapsed?: boolean;
  isShare?: boolean;
}

/** An outline in the making. */
export class Reading {
  readonly losses = new Losses();
  readonly rows: Row[] = [];
  readonly resources: Outline['resources'] = [];
  weekdays = STANDARD_WEEK.weekdays;
  private readonly holidays = new Set<Day>();
  private readonly links: (Omit<RowLink, 'lag'> & { lag: Span })[] = [];
  private daysSeen = 0;

  /** Elapsed days run through weekends. */
  workingDays({ days, isElapsed }: Span): number {
    return isElapsed ? (days * (this.weekdays.length || 5)) / 7 : days;
  }

  link(from: string, to: string, type: LinkType, lag: Span): void {
    countRecords(this.links.push({ from, to, type, lag }));
  }

  takeOff(from: Day, to: Day, step = 1): void {
    const last = toOrdinal(to);
    for (let ordinal = toOrdinal(from); ordinal <= last; ordinal += step) {
      this.holidays.add(fromOrdinal(ordinal));
      if (++this.daysSeen > LIMITS.planExceptionDays)
        throw invalid('too_large', 'The exceptions of the file’s calendar name too many days.');
    }
  }

  constrain(row: Row, type: number, day: Day | null): void {
    if (type === CONSTRAINTS.mustStart) row.startIsMilestone = true;
    else if (type === CONSTRAINTS.mustFinish) row.endIsMilestone = true;
    else if (type === CONSTRAINTS.notBefore) row.notBefore = day;
    else if (type !== CONSTRAINTS.none) this.losses.add(LEFT_OUT.constraints, row.name);
  }

  private wholeLinks(): RowLink[] {
    const byKey = new Map(this.rows.map((row) => [row.key, row]));
    return this.links.map(({ lag, ...link }) => {
      const name = byKey.get(link.to)?.name ?? link.to;
      const days = lag.isShare
        ? lag.days * (byKey.get(link.from)?.days ?? 0)
        : this.workingDays(lag);
      const whole = Math.sign(days) * Math.round(Math.abs(days)) || 0;
      if (Math.abs(whole) > LIMITS.durationDays)
        throw unreadable(`A lag of ${quoted(name)} is over ${LIMITS.durationDays} working days.`);
      if (lag.days && (lag.isShare || lag.isElapsed || Math.abs(days - whole) > 1e-6))
        this.losses.add('Lags are rounded to whole working days', name);
      return { ...link, lag: whole };
    });
  }

  /** A first row that alone has level 0 is MS Project's summary of the project. */
  outline(project: Pick<Row, 'name' | 'notes' | 'start'>, hasCalendar = true): Outline {
    const links = this.wholeLinks();
    const hasTop = this.rows.length > 0 && this.rows.every((row, at) => !row.level === !at);
    const own = hasTop ? this.rows[0] : undefined;
    const rows = this.rows.slice(own ? 1 : 0);
    // The project's own start may be long before its first task's, or after it.
    const isNeeded = !rows.length || rows.some((row) => !row.start && !row.end);
    const top = own ?? newRow({ key: ' top', name: '', level: 0 });
    const calendar: CalendarPattern = {
      weekdays: this.weekdays.length ? this.weekdays.toSorted() : STANDARD_WEEK.weekdays,
      holidays: [...this.holidays].sort(),
      yearlyHolidays: [],
    };
    return {
      top: {
        ...top,
        name: project.name.trim() || top.name,
        notes: top.notes || project.notes,
        start: top.start ?? (isNeeded && !top.end ? project.start : null),
        // MS Project marks an empty project as a milestone.
        endIsMilestone: top.endIsMilestone && !!top.days,
      },
      ...{ rows, links, resources: this.resources },
      calendar: hasCalendar ? calendar : null,
      warnings: this.losses.lines,
    };
  }
}
