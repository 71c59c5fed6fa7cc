import { z } from 'zod';
import { demandAdmin } from '../../engine/access/rule.js';
import {
  BackupSettings,
  BackupsView,
  describeBackups,
  setBackups,
} from '../../engine/backup/settings.js';
import { ById } from '../../engine/fields.js';
import { checkSystem } from '../../engine/system/checks.js';
import { checkProjects } from '../../engine/system/consistency.js';
import { Check, Consistency, ConsistencyQuery, Repaired } from '../../engine/system/schemas.js';
import { route } from '../route.js';
import { tellTemporal } from './scheduler.js';

export const system = [
  route({
    method: 'get',
    path: '/system/checks',
    summary: 'Checks the services and the settings; for administrators',
    answer: z.object({ checks: z.array(Check) }),
    async handle({ db, actor, now, workflows, ctx }) {
      demandAdmin(actor);
      const ping = () => workflows.ping();
      return { checks: await checkSystem({ db, now, ping, isBehindProxy: ctx.app.proxy }) };
    },
  }),
  route({
    method: 'get',
    path: '/system/consistency',
    summary: 'Checks the trees of up to 50 projects against their engines; for administrators',
    query: ConsistencyQuery,
    answer: Consistency,
    handle({ db, actor, query, now }) {
      demandAdmin(actor);
      return checkProjects(db, query, now);
    },
  }),
  route({
    method: 'post',
    path: '/projects/:id/repair',
    summary: 'Bring a project’s tree, passes and timers into line with its engine',
    isCommand: true,
    params: ById,
    answer: Repaired,
    handle({ actor, params, submit }) {
      demandAdmin(actor);
      return submit({ type: 'repairProject', projectId: params.id, input: {} });
    },
  }),
  route({
    method: 'get',
    path: '/system/backups',
    summary: 'Where scheduled backups go, and those that are there',
    answer: BackupsView,
    handle: ({ db, actor, now }) => describeBackups(db, actor, now),
  }),
  route({
    method: 'put',
    path: '/system/backups',
    summary: 'Set where scheduled backups go, and how many are kept',
    body: BackupSettings,
    answer: BackupsView,
    async handle(call) {
      const { db, actor, body, now } = call;
      await setBackups(db, actor, body, now);
      const backups = await describeBackups(db, actor, now);
      await tellTemporal(call, backups.jobId);
      return backups;
    },
  }),
];
