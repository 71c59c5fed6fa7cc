/** What an administrator's own job does. */
import { randomUUID } from 'node:crypto';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { type Day, dayAt } from '../calendar/days.js';
import type { Named } from '../fields.js';
import { LIMITS } from '../limits.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import type { Run } from './model.js';
import type { Work } from './schemas.js';

type Command = NonNullable<Run['errand']>['command'];

/** The name takes its day from the job's zone. The plan starts `today`, which is the company's. */
export function commandFor(work: Work, timeZone: string, now: Date, today: Day): Command {
  const { kind, projectName, ...rest } = work;
  const name = clipped(
    projectName.replaceAll('{date}', dayAt(now, timeZone)),
    LIMITS.nameCharacters,
  );
  const projectId = randomUUID();
  const input = { ...rest, name, start: today } as Command['input'];
  return { type: kind === 'start' ? 'startOnSchedule' : 'copyOnSchedule', projectId, input };
}

/** Of its assignees, or of those of its templates that the reader may see. */
export function namesIn(db: Db, reader: Actor, work: Work | null): Promise<Named[]> {
  if (work?.kind !== 'copy') {
    const ids = Object.values(work?.assignees ?? {}).flat();
    return db('people').select('id', 'name').whereRaw('id = any(?)', [ids]);
  }
  return db('tasks')
    .select('id', 'name')
    .whereIn('id', work.sourceIds)
    .whereRaw('?', [canInSql(db, reader, 'task.read')]);
}

/** For the audit log. */
export async function workInWords(db: Db, reader: Actor, work: Work | null) {
  if (!work) return {};
  const names = new Map((await namesIn(db, reader, work)).map(({ id, name }) => [id, name]));
  const named = (ids: string[]) => ids.map((id) => names.get(id) ?? 'Unknown');
  const area = work.areaId && (await db('areas').first('name').where({ id: work.areaId }));
  const common = { 'Project name': work.projectName, Area: area?.name };
  if (work.kind === 'copy') {
    return {
      ...common,
      Templates: named(work.sourceIds),
      'In sequence': work.inSequence,
      'Keeps assignments': work.keepAssignments,
      'Keeps budgets': work.keepBudgets,
      'Keeps dependencies': work.keepLinks,
    };
  }
  const assignees = Object.entries(work.assignees ?? {}).map(([post, ids]) => [post, named(ids)]);
  return {
    ...common,
    Definition: work.definition,
    Variables: Object.keys(work.variables ?? {}).length ? work.variables : null,
    Assignees: assignees.length ? Object.fromEntries(assignees) : null,
    'Shared with assignees': work.shareWithAssignees,
  };
}
