/** Gathers what people have to do in a period, and applies the rule to it. */
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { earlierDay, laterDay } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import type { Db } from '../store/connection.js';
import {
  estimateOf,
  planFinder,
  touches,
  type Working,
  workingAssignments,
} from './assignments.js';
import { capacityFinder, type Worker } from './capacity.js';
import { along, daysOf, summed } from './days.js';
import { openIssues } from './issues.js';
import { type Estimate, issuePeriod, type Period, spread } from './rule.js';
import type { BreakdownQuery, LoadPart } from './schemas.js';

type Work = Omit<LoadPart, 'minutes'> & { personId: string; isReadable: boolean } & (
    { estimate: Estimate } | { planned: Map<string, number> }
  );

async function assignedWork(db: Db, actor: Actor, ids: string[], query: BreakdownQuery) {
  if (!query.planned && !query.assignments) return [];
  const rows: Working[] = await workingAssignments(db, actor)
    .whereRaw('resource_id = any(?)', [ids])
    .whereNot('tasks.status', 'suspended')
    .where(touches(db, query))
    .orderBy(['tasks.start', 'tasks.name', 'assignments.id']);
  const planOf = await planFinder(db, query.planned ? rows : []);
  return rows.flatMap((row): Work[] => {
    const { id, task, isReadable, resourceId: personId, priority, priorityChanges } = row;
    const assignment = { id, priority, priorityChanges };
    const about = { personId, isReadable, task, assignment, issue: null };
    const planned = planOf(id);
    const minutes = query.assignments ? (estimateOf(row) ?? 0) : 0;
    const estimate = { from: task.start, to: task.end, minutes, planned };
    return [
      { ...about, source: 'planned', planned },
      { ...about, source: 'assignments', estimate },
    ];
  });
}

const spanning = (periods: Period[]): Period =>
  periods.reduce((a, b) => ({ from: earlierDay(a.from, b.from), to: laterDay(a.to, b.to) }));

const isWork = ({ minutes }: { minutes: number[] }) => minutes.some(Boolean);

export async function loadOf(
  db: Db,
  actor: Actor,
  people: Worker[],
  query: BreakdownQuery,
  now: Date,
) {
  const time = await companyTime(db, now);
  const { calendar } = time;
  const ids = people.map(({ id }) => id);
  const work = await assignedWork(db, actor, ids, query);
  for (const issue of query.issues ? await openIssues(db, actor, ids) : []) {
    const period = issuePeriod(issue, time);
    if (!period || period.from > query.to || period.to < query.from) continue;
    const { assigneeId: personId, isReadable, task, minutes } = issue;
    const about = { personId, isReadable, task, issue, assignment: null };
    work.push({ ...about, source: 'issues', estimate: { ...period, minutes } });
  }
  // An absence outside the period pushes work into it.
  const estimates = work.flatMap((each) => ('estimate' in each ? each.estimate : []));
  const capacityOf = await capacityFinder(db, people, spanning([query, ...estimates]), time);

  const days = daysOf(calendar, query);
  const workOf = groupBy(work, (each) => each.personId);
  const loads = people.map((person) => {
    const { id, name } = person;
    const capacity = capacityOf(person);
    const all = (workOf.get(id) ?? []).map((each) => {
      const byDay = 'estimate' in each ? spread(each.estimate, calendar, capacity) : each.planned;
      return { ...each, minutes: along(days, byDay) };
    });
    const unread = all.filter((part) => !part.isReadable);
    const unnamed = { task: null, issue: null, assignment: null };
    const hidden: LoadPart = { source: 'hidden', ...unnamed, minutes: summed(days, unread) };
    const parts = [...all.filter((part) => part.isReadable), hidden].filter(isWork);
    const minutes = summed(days, parts);
    return { id, name, capacity: days.map(({ day }) => capacity(day)), minutes, parts };
  });
  return { days, loads };
}
