import { finished, PassThrough } from 'node:stream';
import { LIMITS } from '../../engine/limits.js';
import { disabledIn } from '../../engine/people/disabling.js';
import { seesProject } from '../../engine/projects/queries.js';
import { throttled } from '../../engine/refusal.js';
import { EVERYBODY } from '../../engine/store/signals.js';
import { authenticate } from '../authenticate.js';
import { route } from '../route.js';

/** Changes that come this close together are sent as one. */
const GATHER_MS = 100;
/** Proxies close a connection that stays silent. */
const KEEP_ALIVE_MS = 25_000;

const openStreams = new Map<string, number>();

function countStream(personId: string, by: number): void {
  const count = (openStreams.get(personId) ?? 0) + by;
  if (count > LIMITS.streamsPerPerson) {
    throw throttled(
      'too_many_streams',
      'You have too many pages open for live updates. Close some.',
    );
  }
  if (count) openStreams.set(personId, count);
  else openStreams.delete(personId);
}

export const changes = [
  route({
    method: 'get',
    path: '/changes',
    summary:
      'Server-sent events: {projectId} when a project that the caller sees changes; `topic` events for the rest',
    answer: 'text/event-stream',
    async handle({ actor, changes: feed, ctx, db }) {
      const stream = new PassThrough();
      const send = (text: string) => stream.writable && stream.write(`${text}\n\n`);
      const pending = new Set<string>();
      const topics = new Set<string>();
      let timer: NodeJS.Timeout | undefined;

      const flush = async () => {
        const projectIds = [...pending];
        const told = [...topics];
        pending.clear();
        topics.clear();
        timer = undefined;
        // Asked afresh each time, so that a sign-out or a lost role takes effect at once.
        const reader = await authenticate(ctx, db, new Date());
        for (const topic of told) send(`event: topic\ndata: ${JSON.stringify({ topic })}`);
        for (const projectId of projectIds) {
          if (await seesProject(db, reader, projectId))
            send(`data: ${JSON.stringify({ projectId })}`);
        }
      };
      const gather = (into: Set<string>, news: string) => {
        timer ??= setTimeout(() => flush().catch(() => stream.end()), GATHER_MS);
        into.add(news);
      };
      const unsubscribe = await feed.subscribe({
        changed(news) {
          const disabled = disabledIn(news);
          if (disabled === actor.id) stream.end();
          if (!disabled) gather(pending, news);
        },
        told: (to, topic) => (to === actor.id || to === EVERYBODY) && gather(topics, topic),
        lost: () => stream.end(),
      });
      const keepAlive = setInterval(() => send(':'), KEEP_ALIVE_MS);
      let isCounted = false;
      // Koa's piping adds nearly as many listeners as Node lets pass without a warning.
      ctx.res.setMaxListeners(20);
      finished(ctx.res, () => {
        unsubscribe();
        clearInterval(keepAlive);
        clearTimeout(timer);
        if (isCounted) countStream(actor.id, -1);
      });
      countStream(actor.id, 1);
      isCounted = true;
      // A disabling that came before the subscription went unheard.
      await authenticate(ctx, db, new Date());

      ctx.set('X-Accel-Buffering', 'no');
      send('retry: 2000');
      return stream;
    },
  }),
];
