import type { Db } from '../store/connection.js';

/**
 * Puts an issue halfway between a neighbour and whatever is next to that, in any list, so that no
 * other issue's place changes. A new issue's rank is the next whole number, and so comes last.
 */
export async function placeBeside(trx: Db, id: string, neighbourId: string, isAfter: boolean) {
  if (id === neighbourId) return;
  const [nearest, beyond, edge] = isAfter
    ? ['min', '>', 'floor(beside.rank) + 1']
    : ['max', '<', 'beside.rank - 1'];
  await trx.raw(
    `update issues set rank = trim_scale(0.5 * (beside.rank + coalesce(
              (select ${nearest}(rank) from issues other
                where other.rank ${beyond} beside.rank and other.id <> :id), ${edge})))
       from issues beside where issues.id = :id and beside.id = :neighbourId`,
    { id, neighbourId },
  );
}
