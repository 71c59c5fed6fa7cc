import type { Day } from '../calendar/days.js';
import type { Item, ItemKind } from './model.js';

/** What an item's ids stand for. */
export interface Names {
  task: string;
  /** Its number and title, for an item about an issue. */
  issue?: string;
  actor: string | null;
  /** The signer in whose place the person acts. */
  signer: string | null;
  day(day: Day | undefined): string;
}

type Sentence = (task: string, item: Item, names: Names) => string;

const SENTENCES: Record<ItemKind, Sentence> = {
  'step.yours': (task, _, { signer }) =>
    `${task} is waiting for you${signer ? `, in place of ${signer}` : ''}`,
  'step.claimable': (task) => `${task} is waiting for somebody in your role`,
  'step.waiting': (task) => `${task} is waiting to be completed`,
  assigned: (task, { role }) => `You were assigned to ${task} as ${role}`,
  'diary.replied': (task, _, { actor }) => `${actor ?? 'Somebody'} answered your post on ${task}`,
  'diary.posted': (task, _, { actor }) => `${actor ?? 'Somebody'} wrote in the diary of ${task}`,
  'issue.assigned': (_, __, { issue }) => `Issue ${issue} was assigned to you`,
  'issue.added': (task, _, { issue }) => `Issue ${issue} was added to ${task}`,
  'issue.closed': (_, { issueStatus = 'Closed' }, { issue }) =>
    `Issue ${issue} was closed${issueStatus === 'Closed' ? '' : ` as “${issueStatus}”`}`,
  'issue.updated': (_, { commentId, issueStatus }, { issue, actor }) =>
    commentId
      ? `${actor ?? 'Somebody'} commented on issue ${issue}`
      : `Issue ${issue} ${issueStatus ? `is now “${issueStatus}”` : 'was changed'}`,
  'incident.raised': (task) => `An automatic action of ${task} has failed`,
  'process.rewound': (task) => `${task} was sent back to an earlier step`,
  'milestone.at_risk': (task) => `The milestone ${task} is at risk`,
  'milestone.near': (task, { end }, { day }) => `The milestone ${task} is on ${day(end)}`,
  'task.overdue': (task, { end }, { day }) => `${task} was due on ${day(end)}`,
  'budget.exceeded': (task) => `The costs of ${task} exceed its budget`,
  'worklog.over_estimate': (task) => `The work on ${task} exceeds its estimate`,
  'worklog.out_of_period': (task, { end }, { actor, day }) =>
    `${actor ?? 'Somebody'} logged work for ${day(end)} on ${task}, which is closed or has other days`,
  'task.status': (task, { status }) =>
    status === 'failed' ? `${task} has failed` : `${task} is now ${status}`,
  'task.dates': (task, { start, end }, { day }) =>
    start === end
      ? `${task} moved to ${day(start)}`
      : `${task} now runs from ${day(start)} to ${day(end)}`,
};

export const sentenceOf = (item: Item, names: Names): string =>
  SENTENCES[item.kind](`“${names.task}”`, item, names);

export const andMore = (title: string, more: number): string =>
  more ? `${title}, and ${more.toLocaleString('en')} more` : title;
