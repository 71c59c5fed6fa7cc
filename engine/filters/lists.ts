/** The lists that have filters, and their fields. The keys are stored in saved filters. */
import { type CustomField, type Holder, keyOf } from '../custom-fields/kinds.js';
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
  steps: {
    name: text('Step'),
    project: text('Project'),
    pass: number('Pass'),
    end: day('End'),
    due: instant('Due'),
  },
  processes: { ...OF_A_TASK, definition: text('Definition'), version: number('Version') },
  definitions: {
    name: text('Name'),
    key: text('Key'),
    description: text('Description'),
    version: number('Version'),
    published: instant('Published'),
  },
  deletions: {
    code: text('Code'),
    name: text('Name'),
    project: text('Project'),
    person: text('Deleted by'),
    deleted: instant('Deleted'),
  },
  meetings: {
    title: text('Title'),
    place: text('Place'),
    held: instant('Held'),
    people: texts('People'),
    points: texts('Points'),
  },
  'protocol-numbers': {
    number: text('Number'),
    subject: text('For'),
    person: text('Taken by'),
    taken: instant('Taken'),
  },
  audit: {
    day: instant('Day'),
    person: text('Person'),
    act: text('Act'),
    subject: text('Subject'),
    area: text('Area'),
    field: texts('Changed field'),
  },
  'mail-log': {
    recipients: text('Recipients'),
    subject: text('Subject'),
    queued: instant('Queued'),
    sent: instant('Sent'),
    attempts: number('Attempts'),
    error: text('Error'),
  },
  'received-mail': {
    received: instant('Received'),
    sender: text('Sender'),
    subject: text('Subject'),
    reason: text('Reason'),
    person: text('Person'),
    task: text('Task'),
  },
  notifications: {
    received: instant('Received'),
    person: text('Person'),
    task: text('Task'),
    project: text('Project'),
  },
  news: {
    title: text('Title'),
    text: text('Text'),
    author: text('Author'),
    published: instant('Published'),
  },
  migrations: {
    definition: text('Definition'),
    person: text('Person'),
    started: instant('Started'),
  },
} satisfies Record<string, Record<string, Field>>;

export type List = keyof typeof LISTS;
export const LIST_NAMES = Object.keys(LISTS) as [List, ...List[]];

export const HOLDER_OF: Partial<Record<List, Holder>> = {
  tasks: 'task',
  projects: 'task',
  processes: 'task',
  issues: 'issue',
  people: 'resource',
};

/** A choice is asked for as a text, so that one that is gone doesn't make a filter unreadable. */
function ofCustom({ name, kind, choices }: CustomField): Field {
  if (kind === 'choice') return { ...text(name), choices: choices.map((each) => each.name) };
  return (kind === 'number' ? number : kind === 'date' ? day : text)(name);
}

export function fieldsOf(list: List, custom: CustomField[] = []): Record<string, Field> {
  const own = custom.filter(({ holder }) => holder === HOLDER_OF[list]);
  return {
    ...LISTS[list],
    ...Object.fromEntries(own.map((each) => [keyOf(each), ofCustom(each)])),
  };
}
