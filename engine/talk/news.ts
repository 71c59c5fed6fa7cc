import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { type Actor, areasWith, canIn, demandIn } from '../access/rule.js';
import { demandArea } from '../areas/queries.js';
import { audit, auditChange } from '../audit/record.js';
import { companyTime } from '../calendar/company.js';
import { byExample } from '../filters/columns.js';
import type { PageByExample } from '../filters/schemas.js';
import { notify, reword, withdraw } from '../notifications/notify.js';
import { invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { EVERYBODY, tell } from '../store/signals.js';
import type { NewNews, NewsEdit, NewsView } from './schemas.js';
import { namedInSql } from './sending.js';

type News = Omit<z.output<typeof NewsView>, 'canEdit'>;

const VISIBLE = `(:isAdmin or coalesce(area_id::text, '') = any(:publishing)
  or (last_day is null or last_day >= :today)
    and (area_id is null or area_id = (select area_id from people where id = :id)))`;

/** Wrapped, so that it doesn't run. */
async function newsFor(db: Db, actor: Actor, now: Date) {
  const { today } = await companyTime(db, now);
  const publishing = areasWith(actor, 'news.publish').map((id) => id ?? '');
  const query = db('news')
    .select('news.*', namedInSql(db, 'authorId', 'author'))
    .select(db.raw('coalesce(last_day < ?, false) as is_over', [today]))
    .whereRaw(VISIBLE, { id: actor.id, isAdmin: actor.isAdmin, publishing, today });
  return { query };
}

const forReader = (actor: Actor, news: News) => ({
  ...news,
  canEdit: canIn(actor, 'news.publish', news.areaId),
});

export async function listNews(db: Db, actor: Actor, page: PageByExample, now: Date) {
  const { query } = await newsFor(db, actor, now);
  query.where(byExample(db, actor, 'news', page));
  const order = { table: 'news', column: 'at', descending: true };
  const { items, next } = await fetchPage<News>(query, order, page);
  return { items: items.map((news) => forReader(actor, news)), next };
}

export async function readNews(db: Db, actor: Actor, id: string, now: Date) {
  const [news]: News[] = await (await newsFor(db, actor, now)).query.where({ id });
  if (!news) throw missing('news');
  return forReader(actor, news);
}

const deed = (act: `news.${string}`, news: Pick<News, 'id' | 'title' | 'areaId'>) => ({
  act,
  subject: { id: news.id, name: news.title },
  areaId: news.areaId,
});

export function publishNews(db: Db, actor: Actor, input: z.output<typeof NewNews>, at: Date) {
  const { notifies, ...fields } = input;
  const { areaId, title, text, lastDay } = fields;
  demandIn(actor, 'news.publish', areaId);
  return db.transaction(async (trx) => {
    await demandArea(trx, areaId);
    if (lastDay && lastDay < (await companyTime(trx, at)).today)
      throw invalid('in_the_past', 'Its last day has gone by, so nobody would see it.');
    const id = randomUUID();
    await trx('news').insert({ ...fields, id, authorId: actor.id, at });
    if (notifies) {
      const readers = trx('people').where(areaId ? { areaId } : {});
      await notify(trx, await readers.pluck('id'), {
        ...{ kind: 'news', title, text, at },
        ...{ path: `/talk/news/${id}`, actorId: actor.id, subjectId: id },
      });
    }
    await audit(trx, actor, deed('news.published', { id, title, areaId }));
    await tell(trx, EVERYBODY, 'news');
    return { id };
  });
}

async function openNews(trx: Db, actor: Actor, id: string, now: Date) {
  await trx('news').first('id').where({ id }).forUpdate();
  const news = await readNews(trx, actor, id, now);
  demandIn(actor, 'news.publish', news.areaId);
  await tell(trx, EVERYBODY, 'news');
  return news;
}

export function editNews(
  db: Db,
  actor: Actor,
  id: string,
  edit: z.output<typeof NewsEdit>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const was = await openNews(trx, actor, id, now);
    const news = { ...was, ...edit };
    const { title, text, lastDay } = news;
    await trx('news').where({ id }).update({ title, text, lastDay });
    await reword(trx, id, { title, text });
    const inWords = (of: News) => ({ Title: of.title, Text: of.text, 'Last day': of.lastDay });
    await auditChange(trx, actor, deed('news.changed', news), inWords(was), inWords(news));
    return {};
  });
}

export function removeNews(db: Db, actor: Actor, id: string, now: Date) {
  return db.transaction(async (trx) => {
    await audit(trx, actor, deed('news.removed', await openNews(trx, actor, id, now)));
    await trx('news').where({ id }).delete();
    await withdraw(trx, id);
    return {};
  });
}
