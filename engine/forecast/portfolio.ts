/** Keeps each open project's last forecast, raises its risks, and lists projects by them. */
import type { Knex } from 'knex';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime, readCompany } from '../calendar/company.js';
import { byExample } from '../filters/columns.js';
import type { PageByExample } from '../filters/schemas.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import { Refusal } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { firstPage } from '../store/paging.js';
import { isStillReferredTo } from '../store/violations.js';
import { forecastOf } from './queries.js';

/** How long a request, and a run of the scheduled job, go on making forecasts. */
const [REQUEST_MS, JOB_MS] = [1_000, 240_000];

const openProjects = (db: Db) =>
  db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .leftJoin('forecasts', 'forecasts.id', 'projects.id')
    .whereNotIn('tasks.status', CLOSED_STATUSES)
    .where({ 'tasks.deletionId': null, isApproval: false });

const IS_FRESH = 'coalesce(forecasts.revision = projects.revision::text and made_on = ?, false)';

/** A milestone's risk is raised once for each day that it is set to. */
async function renew(db: Db, id: string, now: Date): Promise<void> {
  const {
    revision,
    today: madeOn,
    p50,
    p80,
    p95,
    chance,
    milestones,
  } = await forecastOf(db, id, now);
  await db.transaction(async (trx) => {
    await trx('forecasts')
      .insert({ id, revision, madeOn, p50, p80, p95, chance })
      .onConflict('id')
      .merge();
    await trx('milestoneChances').where({ projectId: id }).delete();
    const rows = milestones.map(({ task, day, chance }) => ({
      projectId: id,
      taskId: task.id,
      day,
      chance,
    }));
    await writeRows(trx, 'milestone_chances', rows);
    // One that the plan itself marks has been raised already.
    for (const { task, day } of milestones.filter(
      (each) => each.isAtRisk && !each.task.atRisk && each.day >= madeOn,
    )) {
      const type = 'milestone.at_risk';
      const raised = await trx('alerts')
        .insert({ taskId: task.id, type, day })
        .onConflict()
        .ignore()
        .returning('day');
      if (raised.length)
        await publishEvent(trx, {
          type,
          data: { taskId: task.id },
          projectId: id,
          personId: null,
          at: now,
        });
    }
  });
}

/** Those that have none first, then the oldest. Gives how many it made. */
async function renewStale(
  db: Db,
  projects: Knex.QueryBuilder,
  now: Date,
  patienceMs: number,
): Promise<number> {
  const { today } = await companyTime(db, now);
  const ids: string[] = await projects
    .whereRaw(`not ${IS_FRESH}`, [today])
    .orderByRaw('made_on nulls first')
    .pluck('projects.id');
  const deadline = Date.now() + patienceMs;
  let made = 0;
  for (const id of ids) {
    if (Date.now() > deadline) break;
    await renew(db, id, now).then(
      () => made++,
      (error: unknown) => {
        // It was deleted meanwhile, or its days leave the calendar.
        if (!(error instanceof Refusal) && !isStillReferredTo(error)) throw error;
      },
    );
  }
  return made;
}

export const renewForecasts = async (db: Db, now: Date): Promise<string> =>
  `Forecasts made: ${await renewStale(db, openProjects(db), now, JOB_MS)}`;

/** Those with milestones by their least likely one, and then the others by their planned end. */
export async function listPortfolio(db: Db, actor: Actor, query: PageByExample, now: Date) {
  const { limit, cursor } = query;
  const readable = () =>
    openProjects(db)
      .where(canInSql(db, actor, 'task.read'))
      .where(byExample(db, actor, 'projects', query));
  if (!cursor) await renewStale(db, readable(), now, REQUEST_MS);
  const [{ today }, { riskPercent }] = [await companyTime(db, now), await readCompany(db)];
  const ranked = readable()
    .joinRaw(
      `left join lateral (
         select m.chance, json_build_object(
           'task', json_build_object('id', t.id, 'name', t.name), 'day', day, 'chance', m.chance,
           'isAtRisk', m.chance * 100 < ?) as view
           from milestone_chances m join tasks t on t.id = task_id
          where m.project_id = projects.id and ? order by m.chance, day limit 1) worst on true`,
      [riskPercent, canInSql(db, actor, 'task.read', 't')],
    )
    .select('projects.id', 'tasks.code', 'tasks.name', 'worst.view as milestone')
    .select(
      db.raw(
        `case when made_on is not null then json_build_object(
           'p50', p50, 'p80', p80, 'p95', p95, 'planned', tasks."end", 'chance', forecasts.chance,
           'isFresh', ${IS_FRESH}) end as forecast,
         row_number() over (order by worst.chance, forecasts.chance, projects.id) as place`,
        [today],
      ),
    );
  const page = db.with('ranked', ranked).from('ranked').orderBy('place');
  if (cursor) page.where('place', '>', db('ranked').select('place').where({ id: cursor }));
  return firstPage<never>(page, limit);
}
