import type { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import type { DraftsQuery, DraftSummary } from './schemas.js';

/** A browser lets a tab in the background report only once a minute. */
const PRESENT_MS = 90_000;

export const presentSince = (now: Date) => new Date(now.getTime() - PRESENT_MS);

/** Drafts, with who has each open in a window other than `windowId`. */
export const summaries = (db: Db, now: Date, windowId: string | null = null) =>
  db('drafts')
    .leftJoin('people', 'people.id', 'drafts.savedBy')
    .select('drafts.id', 'drafts.name', 'revision', 'savedAt', 'people.name as savedBy')
    .select(
      db.raw(
        `case when base_key is not null
           then json_build_object('key', base_key, 'version', base_version) end as base,
         array(
           select json_build_object('id', p.id, 'name', p.name) from people p
            where p.id in (
              select person_id from draft_editors
               where draft_id = drafts.id and seen_at > ? and window_id is distinct from ?
            ) order by p.name
         ) as editors`,
        [presentSince(now), windowId],
      ),
    );

export function listDrafts(db: Db, actor: Actor, query: z.output<typeof DraftsQuery>, now: Date) {
  demand(actor, 'definition.publish');
  const drafts = summaries(db, now);
  if (query.key) drafts.where({ baseKey: query.key });
  const latestFirst = { table: 'drafts', column: 'savedAt', descending: true };
  return fetchPage<DraftSummary>(drafts, latestFirst, query);
}

export async function readDraft(db: Db, actor: Actor, id: string, now: Date) {
  demand(actor, 'definition.publish');
  const [draft] = await summaries(db, now).select('xml').where('drafts.id', id);
  if (!draft) throw missing('draft');
  return draft as DraftSummary & { xml: string };
}
