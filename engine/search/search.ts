import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import type { Db } from '../store/connection.js';
import { findMatches, projectsWithin } from './matches.js';
import { excerptOf, type Match, ranked } from './rank.js';
import { type Query, readQuery } from './read-query.js';
import { readReference } from './references.js';
import type { Found, SearchQuery } from './schemas.js';
import { describe } from './sources.js';
import { findByKeys } from './targets.js';
import { type Term, termsOf, withTypos } from './terms.js';
import { FOUND_TYPES } from './types.js';
import { listVisits, visitsOf } from './visits.js';

/** What the query names outright: by a reference, an issue's number or a task's code. */
async function named(db: Db, actor: Actor, { type, text }: Query): Promise<Found[]> {
  const asIssue = text.replace(type === 'issue' ? /^#?(\d+)$/ : /^#(\d+)$/, 'I#$1#');
  const asCode = /^\S*\d\S*$/.test(text) ? readReference(`T#${text}#`) : undefined;
  const target = readReference(asIssue) ?? asCode;
  if (!target || target.type !== (type ?? target.type)) return [];
  return findByKeys(db, actor, target.type, [target.key]);
}

async function present(db: Db, actor: Actor, best: Match[], terms: Term[]): Promise<Found[]> {
  const found = await describe(db, actor, best);
  const quoted = found.filter((each) => each.closeness < 3 && each.type !== 'worklog');
  const keys = quoted.map(({ sourceId, type, part }) => [sourceId, type, part]);
  const entries: { id: string; body: string }[] = keys.length
    ? await db('searchEntries').select('id', 'body').whereIn(['sourceId', 'type', 'part'], keys)
    : [];
  const words = terms.flatMap((term) => [term.words.join(' '), ...term.forms]);
  return found.map((each) => {
    const body = each.readsBody && entries.find(({ id }) => id === each.id)?.body;
    return { ...each, excerpt: (body && excerptOf(body, words)) || undefined };
  });
}

async function byWords(db: Db, actor: Actor, query: Query, limit: number, now: Date) {
  let terms = await termsOf(db, query);
  if (!terms.length) return [];
  const visits = await visitsOf(db, actor, now);
  const seeker = { actor, visits, projectIds: await projectsWithin(db, actor) };
  const types = query.type ? [query.type] : FOUND_TYPES;
  let matches = await findMatches(db, seeker, { types, terms, limit });
  // Only what the actor may read decides this, or it would tell that a word is in use somewhere.
  const widened = !matches.length && (await withTypos(db, terms));
  if (widened) {
    terms = widened;
    matches = await findMatches(db, seeker, { types, terms, limit });
  }
  const uses = new Map(visits.map(({ type, id, use }) => [type + id, use]));
  const best = ranked(matches, query.text, ({ type, id }) => uses.get(type + id) ?? 0);
  return present(db, actor, best.slice(0, limit), terms);
}

/** The best first. Without words, what the actor opened last. */
export async function search(db: Db, actor: Actor, asked: z.output<typeof SearchQuery>, now: Date) {
  const { limit } = asked;
  const query = readQuery(asked.q);
  if (!query.text) return listVisits(db, actor, { order: 'recent', type: query.type, limit }, now);
  const first = await named(db, actor, query);
  const rest = await byWords(db, actor, query, limit, now);
  const others = rest.filter(({ id }) => !first.some((each) => each.id === id));
  return { items: [...first, ...others].slice(0, limit), next: null };
}
