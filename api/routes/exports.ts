import type { z } from 'zod';
import type { Actor } from '../../engine/access/rule.js';
import { readCompany } from '../../engine/calendar/company.js';
import { dayAt } from '../../engine/calendar/days.js';
import { fileOf } from '../../engine/export/file.js';
import { EXPORTS } from '../../engine/export/lists/index.js';
import { ExportParams, ExportQuery } from '../../engine/export/schemas.js';
import { type ListAnswer, tabulate } from '../../engine/export/tabulate.js';
import { withClock } from '../../engine/filters/in-sql.js';
import { voiceIn } from '../../engine/words/voice.js';
import { validated } from '../input.js';
import { type Call, type Route, route } from '../route.js';
import { saveAs } from '../serve-download.js';

/** Every page sorts the whole list again, so an export takes larger ones than a client may. */
const [LARGEST_PAGE, EXPORT_PAGE] = [1_000, 5_000];

/** The list's own route, asked as the caller: its checks, its permissions and its answer's fields. */
async function* pagesOf(
  list: Route,
  call: Call<unknown, unknown, undefined, false> & { actor: Actor },
  given: Record<string, unknown>,
): AsyncIterable<ListAnswer> {
  const params = list.params && validated(list.params, { id: given.id });
  const asked = { ...given, limit: undefined, cursor: undefined };
  const filter = list.query && (await withClock(call.db, validated(list.query, asked), call.now));
  const isCheap = list.query?.shape.limit?.safeParse(LARGEST_PAGE).success;
  let cursor: string | undefined;
  do {
    const query = { ...filter, ...(isCheap && { limit: EXPORT_PAGE }), cursor };
    const answer = await list.handle({ ...call, params, query });
    const page = (list.answer as z.ZodType).parse(answer) as ListAnswer;
    yield page;
    cursor = page.next ?? undefined;
  } while (cursor);
}

export const exportsOf = (routes: () => Route[]) => [
  route({
    method: 'get',
    path: '/exports/:list',
    summary: 'All rows of a list as xlsx or CSV. It also takes the parameters of the list’s route',
    params: ExportParams,
    query: ExportQuery,
    answer: '*/*',
    async handle(call) {
      const { db, actor, params, query, ctx, now } = call;
      const list = EXPORTS[params.list];
      const source = routes().find(({ method, path }) => method === 'get' && path === list.route);
      if (!source) throw new Error(`No route answers ${list.route}`);
      const timeZone = query.timeZone ?? (await readCompany(db)).timeZone;
      const pages = pagesOf(source, call, { ...ctx.query, timeZone, ...list.asks });
      const words = await voiceIn(db, query.language);
      const table = await tabulate({ db, actor, timeZone, words }, list, pages);
      const { ending, type, content } = fileOf({ ...table, name: params.list }, query.format);
      saveAs(ctx, `${params.list}-${dayAt(now, timeZone)}.${ending}`);
      ctx.type = type;
      // A workbook is compressed already.
      if (query.format === 'xlsx') ctx.compress = false;
      return content;
    },
  }),
];
