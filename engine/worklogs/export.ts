import { Readable } from 'node:stream';
import type { Actor } from '../access/rule.js';
import { type Cell, csvFile } from '../export/csv.js';
import type { Db } from '../store/connection.js';
import { OUT_OF_PERIOD_WORDS } from './period.js';
import { findWorklogs } from './queries.js';
import type { TotalsQuery, WorklogView } from './schemas.js';
import { groupingsOf, totalWork } from './totals.js';

const HEADER = ['Day', 'Person', 'Project', 'Code', 'Task', 'Class', 'Note', 'Out of period'];

const time = (minutes: number) => [minutes, Math.round(minutes / 0.6) / 100];
const amount = (decimal?: string | null) => (decimal ? Number(decimal) : null);
const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const cellsOf = ({ task, outOfPeriod, ...work }: WorklogView): Cell[] => [
  ...[work.day, work.person, task?.project, task?.code, task?.name, work.class?.name, work.note],
  outOfPeriod && OUT_OF_PERIOD_WORDS[outOfPeriod],
  ...[...time(work.minutes), amount(work.hourlyCost), amount(work.cost)],
];

/** A row for each worklog or, with a grouping, for each group. Without any cost, it has no column for it. */
export async function exportWork(db: Db, actor: Actor, query: TotalsQuery): Promise<Readable> {
  const { total, groups } = await totalWork(db, actor, query);
  const groupings = groupingsOf(query);
  const costs = groupings.length ? ['Cost'] : ['Hourly cost', 'Cost'];
  const header = [
    ...(groupings.length ? groupings.map(capitalised) : HEADER),
    ...['Minutes', 'Hours', ...(total.cost ? costs : [])],
  ];

  async function* worklogs() {
    let cursor: string | undefined;
    do {
      const { items, next } = await findWorklogs(db, actor, { ...query, limit: 1000, cursor });
      yield items.map((work) => cellsOf(work).slice(0, header.length));
      cursor = next ?? undefined;
    } while (cursor);
  }
  const sums = groups.map(({ keys, minutes, cost }) =>
    [...keys.map(({ name }) => name), ...time(minutes), amount(cost)].slice(0, header.length),
  );
  const file = csvFile(header, groupings.length ? [sums] : worklogs());
  return Readable.from(file, { objectMode: false });
}
