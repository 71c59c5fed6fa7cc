import { ById, Done } from '../../engine/fields.js';
import { addJob, askForRun, editJob, removeJob } from '../../engine/scheduler/commands.js';
import { describeJob, listJobs, previewTiming } from '../../engine/scheduler/queries.js';
import { JobDetail, JobEdit, JobView, NewJob, Preview } from '../../engine/scheduler/schemas.js';
import { Timing } from '../../engine/scheduler/timing.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';
import type { Services } from '../services.js';

/** The change is stored, so it stands even if Temporal is out of reach. */
export const tellTemporal = ({ db, workflows, log }: Services, id: string) =>
  workflows.schedules
    .follow(db, id)
    .catch((err: unknown) => log.warn({ err }, 'A schedule was left for upkeep to mend'));

export const scheduler = [
  route({
    method: 'get',
    path: '/scheduled-jobs',
    summary: 'The scheduled jobs that the caller manages, with their next and last runs',
    answer: pageOf(JobView),
    handle: ({ db, actor, now }) => listJobs(db, actor, now),
  }),
  route({
    method: 'post',
    path: '/scheduled-jobs',
    summary: 'Schedule the start of a definition or a copy of templates, with the caller’s rights',
    body: NewJob,
    status: 201,
    answer: JobDetail,
    async handle(call) {
      const { db, actor, body, now } = call;
      const id = await addJob(db, actor, body, now);
      await tellTemporal(call, id);
      return describeJob(db, actor, id, now);
    },
  }),
  route({
    method: 'post',
    path: '/scheduled-jobs/preview',
    summary: 'The next runs that a timing would give; nothing is stored',
    body: Timing,
    answer: Preview,
    handle: ({ db, actor, body, now }) => previewTiming(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/scheduled-jobs/:id',
    summary: 'A scheduled job, with its work and its recent runs',
    params: ById,
    answer: JobDetail,
    handle: ({ db, actor, params, now }) => describeJob(db, actor, params.id, now),
  }),
  route({
    method: 'patch',
    path: '/scheduled-jobs/:id',
    summary: 'Change, pause or resume a scheduled job',
    params: ById,
    body: JobEdit,
    answer: JobDetail,
    async handle(call) {
      const { db, actor, params, body, now } = call;
      await editJob(db, actor, params.id, body, now);
      await tellTemporal(call, params.id);
      return describeJob(db, actor, params.id, now);
    },
  }),
  route({
    method: 'delete',
    path: '/scheduled-jobs/:id',
    summary: 'Remove a scheduled job; the projects that it has started stay',
    params: ById,
    answer: Done,
    async handle(call) {
      await removeJob(call.db, call.actor, call.params.id);
      await tellTemporal(call, call.params.id);
      return {};
    },
  }),
  route({
    method: 'post',
    path: '/scheduled-jobs/:id/runs',
    summary: 'Have a job run now, even if it is paused; gives the run’s id without waiting for it',
    params: ById,
    status: 201,
    answer: ById,
    async handle(call) {
      const run = await askForRun(call.db, call.actor, call.params.id, call.now);
      await tellTemporal(call, call.params.id);
      return run;
    },
  }),
];
