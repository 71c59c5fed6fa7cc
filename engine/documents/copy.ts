import type { Actor } from '../access/rule.js';
import type { Db } from '../store/connection.js';
import { nudge } from '../store/signals.js';

/** The newest versions, for copies of tasks or issues that the actor may read. No file is stored twice. */
export async function copyDocuments(
  { trx, actor, now }: { trx: Db; actor: Actor; now: Date },
  pairs: { fromId: string; toId: string }[],
  holder: 'task_id' | 'issue_id' = 'task_id',
): Promise<void> {
  await trx.raw(
    `with original as materialized (
       select documents.*, to_id, gen_random_uuid() as copy_id
         from unnest(cast(:from as uuid[]), cast(:to as uuid[])) pair (from_id, to_id)
         join documents on :holder: = from_id
     ), copy as (
       insert into documents (id, :holder:, kind, title, author_id, version, changed_at)
       select copy_id, to_id, kind, title, :me, 1, :now from original
     )
     insert into document_versions (document_id, number, person_id, at, text, url, hash, name, type, reading)
     select copy_id, 1, :me, :now, text, url, hash, name, type, reading
       from original join document_versions on document_id = original.id and number = version`,
    {
      from: pairs.map((pair) => pair.fromId),
      to: pairs.map((pair) => pair.toId),
      me: actor.id,
      now,
      holder,
    },
  );
  await nudge(trx, 'texts');
}
