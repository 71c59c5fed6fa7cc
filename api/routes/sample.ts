import { Done } from '../../engine/fields.js';
import { describeSample, removeSample, SampleView } from '../../engine/sample/remove.js';
import { route } from '../route.js';

export const sample = [
  route({
    method: 'get',
    path: '/sample',
    summary: 'What there is of the sample company',
    answer: SampleView,
    handle: ({ db, actor }) => describeSample(db, actor),
  }),
  route({
    method: 'delete',
    path: '/sample',
    summary: 'Remove the sample company',
    answer: Done,
    async handle({ db, actor, workflows }) {
      const projectIds = await removeSample(db, actor);
      // A workflow that misses this only stays asleep.
      await Promise.allSettled(projectIds.map((id) => workflows.wake(id)));
      return {};
    },
  }),
];
