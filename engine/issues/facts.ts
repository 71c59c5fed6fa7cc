/** What the events of issues mean for people. Whoever delivers them checks who may read each. */
import type { Fact } from '../notifications/hearing.js';
import type { Db } from '../store/connection.js';
import type { Issue } from './model.js';

type Row = Pick<Issue, 'id' | 'assigneeId' | 'requesterId' | 'closedAt'> & {
  taskId: string;
  status: string;
};

const rowsOf = async (db: Db, ids: string[]): Promise<Row[]> =>
  db('issues')
    .join('issueStatuses', 'issueStatuses.id', 'statusId')
    .select('issues.id', 'taskId', 'assigneeId', 'requesterId', 'closedAt', 'name as status')
    .whereRaw('issues.id = any(?)', [ids])
    .whereNotNull('taskId')
    .orderBy('number');

/** For subscribers, and for these people without a subscription. */
const alsoFor = (people: (string | null)[], fact: Fact): Fact[] => [
  fact,
  ...people.flatMap((to) => (to ? { ...fact, to } : [])),
];

const about = ({ id, taskId }: Row) => ({ issueId: id, taskId });

const assigned = (row: Row): Fact[] =>
  row.assigneeId && !row.closedAt
    ? [{ ...about(row), kind: 'issue.assigned', to: row.assigneeId }]
    : [];

export async function issuesAdded(db: Db, { ids }: { ids: string[] }): Promise<Fact[]> {
  return (await rowsOf(db, ids)).flatMap((row) => [
    ...assigned(row),
    ...alsoFor([row.requesterId], { ...about(row), kind: 'issue.added' }),
  ]);
}

type Changes = Record<'ids' | 'closed' | 'arrived' | 'handedOver' | 'newStatus', string[]>;

export async function issuesChanged(db: Db, changes: Changes): Promise<Fact[]> {
  return (await rowsOf(db, changes.ids)).flatMap((row) => {
    const is = (key: keyof Changes) => changes[key].includes(row.id);
    const kind = is('closed') ? 'issue.closed' : 'issue.updated';
    const issueStatus = is('newStatus') ? row.status : undefined;
    const people = [row.assigneeId, issueStatus ? row.requesterId : null];
    const facts = alsoFor(people, { ...about(row), kind, issueStatus });
    if (is('handedOver')) facts.push(...assigned(row));
    if (is('arrived')) facts.push({ ...about(row), kind: 'issue.added' });
    return facts;
  });
}

export async function issueCommented(db: Db, data: { ids: string[]; commentId: string }) {
  const { ids, commentId } = data;
  return (await rowsOf(db, ids)).flatMap((row) =>
    alsoFor([row.assigneeId, row.requesterId], { ...about(row), kind: 'issue.updated', commentId }),
  );
}
