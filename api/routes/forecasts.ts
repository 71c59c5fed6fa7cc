import { z } from 'zod';
import { ById } from '../../engine/fields.js';
import { pageByExample } from '../../engine/filters/schemas.js';
import { listPortfolio } from '../../engine/forecast/portfolio.js';
import { readForecast } from '../../engine/forecast/queries.js';
import { ForecastView, PortfolioEntry } from '../../engine/forecast/schemas.js';
import { exportLog } from '../../engine/insight/event-log.js';
import { readInsight, readReplay } from '../../engine/insight/queries.js';
import { InsightQuery, InsightView, LogQuery, ReplayView } from '../../engine/insight/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';

const ByKey = z.object({ key: z.string().max(200) });

export const forecasts = [
  route({
    method: 'get',
    path: '/projects/:id/forecast',
    summary: 'When an open project is likely to finish',
    params: ById,
    answer: ForecastView,
    handle: ({ db, actor, params, now }) => readForecast(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/portfolio',
    summary: 'Open projects, those whose milestones are least likely first',
    query: pageByExample('projects'),
    answer: pageOf(PortfolioEntry),
    handle: ({ db, actor, query, now }) => listPortfolio(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/definitions/:key/insight',
    summary: 'Time, passes and rework at each element, and lead time by version',
    params: ByKey,
    query: InsightQuery,
    answer: InsightView,
    handle: ({ db, actor, params, query }) => readInsight(db, actor, params.key, query),
  }),
  route({
    method: 'get',
    path: '/definitions/:key/event-log',
    summary: 'Every pass of a step, for process-mining tools',
    params: ByKey,
    query: LogQuery,
    answer: '*/*',
    async handle({ db, actor, params, query, ctx }) {
      const file = await exportLog(db, actor, params.key, query);
      saveAs(ctx, `${params.key}.${query.format}`);
      ctx.type = query.format === 'xes' ? 'application/xml' : 'text/csv';
      return file;
    },
  }),
  route({
    method: 'get',
    path: '/processes/:id/replay',
    summary: 'All passes of one process',
    params: ById,
    answer: ReplayView,
    handle: ({ db, actor, params }) => readReplay(db, actor, params.id),
  }),
];
