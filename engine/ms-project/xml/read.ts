/** MS Project XML, which Microsoft calls MSPDI. */
import { newRow, type Outline, type Row } from '../../exchange/outline.js';
import { LEFT_OUT, LINK_CODES, Reading, type Span } from '../reading.js';
import { readCalendar } from './calendar.js';
import type { Group } from './groups.js';

const DURATION =
  /^-?P(?:0Y)?(?:0M)?(?:(\d{1,6})D)?(?:T(?:([\d.]{1,20})H)?(?:([\d.]{1,20})M)?(?:([\d.]{1,20})S)?)?$/;
const ELAPSED_FORMATS = [4, 6, 8, 10, 12];
const PERCENT_FORMATS = [19, 20];
/** A format's number is this much higher when the value is only an estimate. */
const ESTIMATED = 32;
const MATERIAL = 0;

function minutesOf(group: Group, name: string, dayMinutes: number): number | null {
  if (!group.text(name)) return null;
  const [whole, days = 0, hours = 0, minutes = 0, seconds = 0] =
    DURATION.exec(group.text(name)) ?? [];
  const sum = +days * dayMinutes + +hours * 60 + +minutes + +seconds / 60;
  if (!whole || Number.isNaN(sum)) throw group.misread(name, 'a duration such as PT8H0M0S');
  return sum;
}

function spanOf(minutes: number, format: number | null, dayMinutes: number): Span {
  const isElapsed = ELAPSED_FORMATS.includes((format ?? 0) % ESTIMATED);
  return { days: minutes / (isElapsed ? 1440 : dayMinutes), isElapsed };
}

function readLink(link: Group, to: Row, reading: Reading, dayMinutes: number): void {
  const type = LINK_CODES[link.number('Type') ?? 1];
  if (!type) throw link.misread('Type', 'a number from 0 to 3');
  const [amount, format] = [link.number('LinkLag') ?? 0, link.number('LagFormat')];
  // It counts tenths of a minute, whatever unit the format shows it in.
  const lag = PERCENT_FORMATS.includes((format ?? 0) % ESTIMATED)
    ? { days: amount / 100, isShare: true }
    : spanOf(amount / 10, format, dayMinutes);
  reading.link(link.flag('CrossProject') ? '' : link.text('PredecessorUID'), to.key, type, lag);
}

function noteLosses(task: Group, name: string, { losses }: Reading): void {
  if (task.number('Cost') || task.number('FixedCost')) losses.add(LEFT_OUT.costs);
  if (task.all('Baseline').length) losses.add(LEFT_OUT.baselines);
  if (task.all('ExtendedAttribute').length) losses.add(LEFT_OUT.custom);
  if (minutesOf(task, 'ActualWork', 1)) losses.add(LEFT_OUT.actuals);
  if (task.day('Deadline')) losses.add(LEFT_OUT.deadlines, name);
  if (task.flag('Recurring') && task.flag('Summary')) losses.add(LEFT_OUT.recurrence, name);
  if (task.flag('Active') === false) losses.add('Inactive tasks become ordinary ones', name);
  if (task.text('HyperlinkAddress')) losses.add('Hyperlinks are left out', name);
}

function readTask(task: Group, reading: Reading, dayMinutes: number): void {
  const minutes = minutesOf(task, 'Duration', dayMinutes);
  const span = spanOf(minutes ?? 0, task.number('DurationFormat'), dayMinutes);
  const number = task.text('OutlineNumber');
  const row = newRow({
    key: task.text('UID') || ` ${reading.rows.length}`,
    name: task.text('Name'),
    level: task.number('OutlineLevel') ?? (task.text('UID') === '0' ? 0 : number.split('.').length),
    notes: task.values.get('Notes')?.replace(/\r\n?/g, '\n') ?? '',
    start: task.day('Start'),
    end: task.day('Finish'),
    days: minutes === null ? null : reading.workingDays(span),
    progress: task.number('PercentComplete') ?? 0,
    endIsMilestone: task.flag('Milestone') ?? (minutes === 0 && !task.flag('Summary')),
    minutes: minutesOf(task, 'Work', dayMinutes),
  });
  reading.constrain(row, task.number('ConstraintType') ?? 0, task.day('ConstraintDate'));
  for (const link of task.all('PredecessorLink')) readLink(link, row, reading, dayMinutes);
  noteLosses(task, row.name, reading);
  reading.rows.push(row);
}

function readStaff(project: Group, reading: Reading, dayMinutes: number): void {
  const { losses, resources } = reading;
  for (const resource of project.all('Resources', 'Resource')) {
    const name = resource.text('Name');
    if (!name) continue;
    if (resource.number('Type') === MATERIAL || resource.flag('IsCostResource'))
      losses.add('Materials and cost resources are left out', name);
    else resources.push({ key: resource.text('UID'), name });
    if (resource.number('StandardRate')) losses.add(LEFT_OUT.costs);
    if (resource.text('Notes')) losses.add(LEFT_OUT.resourceNotes);
  }
  const rows = new Map(reading.rows.map((row) => [row.key, row]));
  const named = new Set(resources.map(({ key }) => key));
  for (const assignment of project.all('Assignments', 'Assignment')) {
    const resource = assignment.text('ResourceUID');
    // A task with nobody on it has an assignment too.
    if (!named.has(resource)) continue;
    const minutes = minutesOf(assignment, 'Work', dayMinutes);
    rows.get(assignment.text('TaskUID'))?.assignments.push({ resource, minutes });
    if ((assignment.number('Units') ?? 1) !== 1) losses.add(LEFT_OUT.units);
  }
}

export function readMspdi(project: Group): Outline {
  const reading = new Reading();
  const dayMinutes = Math.max(1, project.number('MinutesPerDay') || 480);
  const hasCalendar = readCalendar(project, reading);
  const tasks = project.all('Tasks', 'Task').filter((task) => !task.flag('IsNull'));
  const lines = new Map(tasks.map((task) => [task, task.number('ID')]));
  if (![...lines.values()].includes(null))
    tasks.sort((a, b) => (lines.get(a) ?? 0) - (lines.get(b) ?? 0));
  for (const task of tasks) readTask(task, reading, dayMinutes);
  readStaff(project, reading, dayMinutes);
  const start = project.day('StartDate');
  const outline = reading.outline({ name: project.text('Title'), notes: '', start }, hasCalendar);
  outline.top.name ||= project.text('Name').replace(/\.(xml|mpp)$/i, '');
  return outline;
}
