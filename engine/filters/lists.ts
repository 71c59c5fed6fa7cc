/** The lists that have filters, and their fields. The keys are stored in saved filters. */
import { SEVERITIES } from '../issues/severities.js';
import { STATUSES } from '../planning/plan.js';

export interface Field {
  label: string;
  /** Of `texts`, a row has several. `hours` are kept as minutes, and an `instant` counts as its day. */
  kind: 'text' | 'texts' | 'number' | 'hours' | 'day' | 'instant' | 'choice';
  /** The least first. */
  choices?: readonly string[];
}

const of = (kind: Field['kind']) => (label: string) => ({ label, kind });
const [text, texts, number, hours] = [of('text'), of('texts'), of('number'), of('hours')];
const [day, instant] = [of('day'), of('instant')];
const choice = (label: string, choices: readonly string[]): Field => ({
  label,
  kind: 'choice',
  choices,
});

const OF_A_TASK = {
  code: text('Code'),
  name: text('Name'),
  description: text('Description'),
  status: choice('Status', STATUSES),
  type: text('Type'),
  tags: texts('Tags'),
  assignee: texts('Assignee'),
  start: day('Start'),
  end: day('End'),
  duration: number('Working days'),
  closed: instant('Closed'),
};

export const LISTS = {
  tasks: { ...OF_A_TASK, project: text('Project') },
  projects: { ...OF_A_TASK, definition: text('Definition') },
  issues: {
    number: number('Number'),
    title: text('Title'),
    description: text('Description'),
    status: text('Status'),
    severity: choice('Severity', SEVERITIES.toReversed()),
    type: text('Type'),
    tags: texts('Tags'),
    task: text('Task'),
    assignee: text('Assignee'),
    requester: text('Requester'),
    estimate: hours('Estimate'),
    due: day('Due'),
    created: instant('Filed'),
    closed: instant('Closed'),
  },
  people: {
    name: text('Name'),
    jobTitle: text('Job title'),
    email: text('Email'),
    tags: texts('Tags'),
    unit: text('Company or department'),
    manager: text('Manager'),
    login: text('Login'),
  },
  worklogs: {
    day: day('Day'),
    hours: hours('Hours'),
    person: text('Person'),
    code: text('Task’s code'),
    task: text('Task'),
    project: text('Project'),
    class: text('Class'),
    note: text('Note'),
  },
  documents: {
    title: text('Title'),
    kind: choice('Kind', ['file', 'link', 'text']),
    fileName: text('File name'),
    holder: text('Belongs to'),
    author: text('Author'),
    lockedBy: text('Locked by'),
    version: number('Version'),
    changed: instant('Changed'),
  },
} satisfies Record<string, Record<string, Field>>;

export type List = keyof typeof LISTS;
export const LIST_NAMES = Object.keys(LISTS) as [List, ...List[]];

export const fieldsOf = (list: List): Record<string, Field> => LISTS[list];
