import { companyTime } from '../calendar/company.js';
import type { Submit } from '../commands/registry.js';
import { runnableVersion } from '../definitions/versions.js';
import { valueOf } from '../process/feel.js';
import { graphOf } from '../process/graph.js';
import { isTimer } from '../process/model.js';
import { dueTime } from '../process/timers.js';
import { resolved } from '../process/turn/waits.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { startCommand } from './deliver.js';
import { currentVersions } from './receivers.js';

/** A timer counts from its publishing; that of a version reactivated later than this, from then. */
const FRESH_MS = 10 * 60_000;

const HAS_TIMER_START = `jsonb_path_exists(model,
  '$.nodes[*] \\? (@.kind == "start" && @.scope == null && @.trigger.type like_regex "^(duration|date|cycle)$")')`;

type Version = { id: string; publishedAt: string; personId: string };
type Beat = { dueAt: string | null; fired: number };

/** Starts the projects whose definitions' timers are due. Gives what was refused, for the log. */
export async function fireStartTimers(db: Db, submit: Submit, now: Date): Promise<string[]> {
  const anAdmin = db('people')
    .select('id')
    .where({ isAdmin: true, isDisabled: false })
    .orderBy('name')
    .limit(1);
  const versions: Version[] = await currentVersions(db)
    .select('id', 'publishedAt', db.raw('coalesce(published_by, ?) as person_id', [anAdmin]))
    .whereRaw(HAS_TIMER_START);
  await db('start_timers')
    .whereNotIn(
      'versionId',
      versions.map(({ id }) => id),
    )
    .delete();
  const time = await companyTime(db, now);
  const refusals = [];

  for (const { id: versionId, publishedAt, personId } of versions) {
    const { key, model } = await runnableVersion(db, versionId);
    for (const { id: elementId, trigger } of graphOf(model).entries(null)) {
      if (!isTimer(trigger)) continue;
      const row = () => db('start_timers').where({ versionId, elementId });
      const armedAt =
        now.getTime() - Date.parse(publishedAt) < FRESH_MS ? new Date(publishedAt) : now;
      const timer = resolved(trigger, (feel) =>
        valueOf(feel, { variables: {}, now: armedAt, today: time.today }),
      );
      let beat: Beat | undefined = await row().first('dueAt', 'fired');
      if (!beat) {
        const due = dueTime(timer, { ...time, now: armedAt });
        // Or each new version would start a project for a day that has long gone by.
        const isPast = !!due && due < armedAt;
        beat = { dueAt: isPast ? null : (due?.toISOString() ?? null), fired: 0 };
        await db('start_timers')
          .insert({ versionId, elementId, ...beat })
          .onConflict()
          .ignore();
      }
      if (!beat.dueAt || Date.parse(beat.dueAt) > now.getTime()) continue;

      const start = { key, name: model.name, elementId };
      const fired = beat.fired + 1;
      try {
        const command = startCommand(start, {}, 0);
        await submit(command, personId, `${versionId}/${elementId}/${Date.parse(beat.dueAt)}`);
      } catch (error) {
        if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
        refusals.push(`The timer of “${key}” started no project: ${error.data.code}`);
      }
      const next = dueTime(timer, { ...time, now }, { fired, dueAt: new Date(beat.dueAt) });
      await row().update({ fired, dueAt: next ?? null });
    }
  }
  return refusals;
}
