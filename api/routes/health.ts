import { z } from 'zod';
import { unavailable } from '../../engine/refusal.js';
import { ping } from '../../engine/store/connection.js';
import { route } from '../route.js';

export const health = [
  route({
    method: 'get',
    path: '/health',
    summary: 'Answers 200 once the database, Temporal and a worker do',
    open: true,
    answer: z.object({ status: z.literal('ok') }),
    async handle({ db, workflows }) {
      const [database, worker] = await Promise.allSettled([ping(db), workflows.ping()]);
      const silent = [
        ...(database.status === 'rejected' ? ['the database'] : []),
        ...(worker.status === 'rejected' ? ['Temporal or its worker'] : []),
      ];
      if (silent.length)
        throw unavailable('unhealthy', `No answer from ${silent.join(', nor from ')}.`);
      return { status: 'ok' as const };
    },
  }),
];
