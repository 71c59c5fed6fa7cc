import iconv from 'iconv-lite';
import type { Day } from '../../calendar/days.js';
import type { Outline, RowLink } from '../../exchange/outline.js';
import { CONSTRAINTS } from '../reading.js';
import { partsOf, SHIFTS, unitsOf, WEEK, type WrittenTask } from '../writing.js';
import { RESOURCE_COLUMNS, TASK_COLUMNS, type TaskColumn } from './columns.js';
import { decodeMpx, NOTE_BREAK } from './records.js';

type Field = string | number;

const CONSTRAINT_NAMES = {
  [CONSTRAINTS.none]: 'As Soon As Possible',
  [CONSTRAINTS.mustStart]: 'Must Start On',
  [CONSTRAINTS.notBefore]: 'Start No Earlier Than',
};

function escaped(field: Field): string {
  const text = String(field)
    .replace(/(?![\t\r\n])\p{Cc}/gu, ' ')
    .replace(/\r\n?|\n/g, NOTE_BREAK);
  return /[,"]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const oneLine = (text: string) => text.replace(/[\r\n]+/g, ' ');
const date = (day: Day | null) => day?.split('-').reverse().join('/') ?? '';
const work = (minutes: number | null) =>
  (minutes ?? 0) % 60 ? `${minutes}m` : `${(minutes ?? 0) / 60}h`;
const flag = (isSo: boolean) => (isSo ? 'Yes' : 'No');
const link = ({ from, type, lag }: RowLink) =>
  type === 'FS' && !lag ? from : `${from}${type}${lag ? `${lag > 0 ? '+' : ''}${lag}d` : ''}`;

const CELLS = {
  ID: (task) => task.key,
  'Unique ID': (task) => task.key,
  Name: (task) => oneLine(task.name),
  'Outline Level': (task) => task.level,
  Duration: (task) => `${task.days}d`,
  Start: (task) => date(task.start),
  Finish: (task) => date(task.end),
  '% Complete': (task) => `${task.progress}%`,
  Work: (task) => work(task.minutes),
  Milestone: (task) => flag(task.endIsMilestone),
  Summary: (task) => flag(task.isSummary),
  'Constraint Type': (task) => CONSTRAINT_NAMES[task.constraint[0]] ?? '',
  'Constraint Date': (task) => date(task.constraint[1]),
  Predecessors: (task) => task.links.map(link).join(','),
} satisfies Partial<Record<TaskColumn, (task: WrittenTask) => Field>>;

const taskRecords = (task: WrittenTask): Field[][] => [
  [70, ...Object.values(CELLS).map((cell) => cell(task))],
  ...(task.notes ? [[71, task.notes]] : []),
  ...task.assignments.map(({ resource, minutes }) => [
    ...[75, resource, unitsOf(task, minutes), work(minutes)],
    ...[...Array<string>(9).fill(''), resource],
  ]),
];

/** In Windows-1252, as MS Project expects; in UTF-8 if that can't hold the text. */
export function writeMpx(outline: Outline): Buffer {
  const { top, resources } = outline;
  const { weekdays, holidays, tasks } = partsOf(outline);
  const isWorked = WEEK.map((weekday) => weekdays.includes(weekday));
  const columns = Object.keys(CELLS) as TaskColumn[];
  const ofResources = ['ID', 'Unique ID', 'Name'] as const;
  const records: Field[][] = [
    ['MPX', 'Espalier', '4.0', 'ANSI'],
    [10, '$', 1, 2, ',', '.'],
    [11, 2, 1, 1, '8.00', `${weekdays.length * 8}.00`, '$0.00/h', '$0.00/h', 1, 0],
    [12, 1, 1, 480, '/', ':', 'AM', 'PM', 20, 0],
    [20, 'Standard', ...isWorked.map(Number)],
    ...isWorked.map((isSo, at) => [25, at + 1, ...(isSo ? SHIFTS.flat() : [])]),
    ...holidays.map((day) => [26, date(day), date(day), 0]),
    [30, oneLine(top.name), '', '', 'Standard', date(top.start), date(top.end), 0],
    [40, ...ofResources],
    [41, ...ofResources.map((name) => RESOURCE_COLUMNS[name])],
    ...resources.map(({ key, name }) => [50, key, key, oneLine(name)]),
    [60, ...columns],
    [61, ...columns.map((name) => TASK_COLUMNS[name])],
    ...tasks.flatMap(taskRecords),
  ];
  const lines = records.map((fields) => `${fields.map(escaped).join(',')}\n`).join('');
  const text = lines.replaceAll('\n', '\r\n');
  const narrow = iconv.encode(text, 'windows-1252');
  return decodeMpx(narrow) === lines ? narrow : Buffer.from(text);
}
