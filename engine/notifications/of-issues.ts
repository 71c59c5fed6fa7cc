/** An item about an issue goes by the rights on that issue, and not by those on its task. */
import type { Actor } from '../access/rule.js';
import { byId } from '../collections.js';
import type { Issue } from '../issues/model.js';
import { readableIssues } from '../issues/rights.js';
import type { Db } from '../store/connection.js';
import type { Item } from './model.js';

type Named = Pick<Issue, 'id' | 'number' | 'title'>;

/** Those of the items' issues that the person may read. */
export async function issuesIn(db: Db, reader: Actor, items: Item[]): Promise<Map<string, Named>> {
  const ids = items.flatMap((item) => item.issueId ?? []);
  if (!ids.length) return new Map();
  const issues = readableIssues(db, reader).select('issues.id', 'number', 'title');
  return byId<Named>(await issues.whereRaw('issues.id = any(?)', [ids]));
}

/** What a notification quotes: a comment, or the description of an issue that is new to the person. */
export const quotedBy = ({ kind, issueId, commentId }: Item): string | undefined =>
  kind === 'issue.added' || kind === 'issue.assigned' ? issueId : commentId;

export async function quotationsFor(db: Db, items: Item[]) {
  const ids = items.flatMap((item) => quotedBy(item) ?? []);
  if (!ids.length) return [];
  const { rows } = await db.raw<{ rows: { id: string; text: string }[] }>(
    `select id, text from issue_comments where id = any(:ids) and text <> ''
     union all select id, description from issues where id = any(:ids) and description <> ''`,
    { ids },
  );
  return rows;
}

/** On a row of `notifications` whose first item is about an issue. */
export const issueShowsInSql = (db: Db, reader: Actor) =>
  db.raw(
    `exists ? and (items -> 0 ->> 'commentId' is null or exists (
       select from issue_comments where id = (items -> 0 ->> 'commentId')::uuid))`,
    [readableIssues(db, reader).whereRaw("issues.id = (items -> 0 ->> 'issueId')::uuid")],
  );
