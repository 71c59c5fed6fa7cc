import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import type { Grouping } from './groupings.js';
import { visibleWork } from './queries.js';
import type { Sum, TotalsQuery } from './schemas.js';

const period = (unit: string, format: string) => {
  const first = `date_trunc('${unit}', day::timestamp)`;
  return { id: `to_char(${first}, 'YYYY-MM-DD')`, name: `to_char(${first}, '${format}')` };
};

const KEYS: Record<Grouping, { id: string; name: string }> = {
  person: { id: 'people.id', name: 'people.name' },
  project: {
    id: 'case when seen.project is not null then seen.project_id end',
    name: "coalesce(seen.project, 'Other projects')",
  },
  task: { id: 'seen.id', name: "coalesce(seen.code || ' ' || seen.name, 'Other tasks')" },
  class: { id: 'classes.id', name: "coalesce(classes.name, 'No class')" },
  day: period('day', 'YYYY-MM-DD'),
  week: period('week', 'YYYY-MM-DD'),
  month: period('month', 'YYYY-MM'),
};

const SUMS = `
  count(*)::integer as count,
  coalesce(sum(minutes), 0)::numeric as minutes,
  (sum(cost) filter (where sees_costs))::text as cost,
  coalesce(sum(minutes) filter (where cost is null or sees_costs is not true), 0)::numeric
    as uncosted_minutes`;

type Group = Sum & { keys: { id: string | null; name: string }[] };

export const groupingsOf = ({ groupBy, thenBy }: TotalsQuery): Grouping[] => [
  ...new Set([groupBy ?? [], thenBy ?? []].flat()),
];

async function groupsOf(db: Db, actor: Actor, query: TotalsQuery): Promise<Group[]> {
  const keys = groupingsOf(query).map((each) => KEYS[each]);
  if (!keys.length) return [];
  const objects = keys.map(({ id, name }) => `json_build_object('id', ${id}, 'name', ${name})`);
  const groups: Group[] = await visibleWork(db, actor, query)
    .select(db.raw(`${SUMS}, json_build_array(${objects}) as keys`))
    .groupByRaw(keys.flatMap(({ id, name }) => [id, name]).join())
    .orderByRaw(keys.map(({ id, name }) => `${id} is null, lower(${name}), ${id}`).join())
    .limit(LIMITS.workGroups + 1);
  if (groups.length <= LIMITS.workGroups) return groups;
  throw invalid(
    'too_many_groups',
    `That makes more than ${LIMITS.workGroups} groups. Narrow the filter, or group more coarsely.`,
  );
}

const present = <T extends Sum>(sum: T): T => ({ ...sum, cost: sum.cost ?? undefined });

export const totalWork = (db: Db, actor: Actor, query: TotalsQuery) =>
  snapshot(db, async (trx) => ({
    total: present<Sum>(await visibleWork(trx, actor, query).first(trx.raw(SUMS))),
    groups: (await groupsOf(trx, actor, query)).map(present),
  }));
