import { eventually } from './client.js';

export const systemJob = async (person, key) =>
  (await person.read('/scheduled-jobs')).items.find((job) => job.key === key);

/** The job's runs, once there are so many and all have ended. */
export const endedRuns = (person, { id }, count) =>
  eventually(async () => {
    const { runs } = await person.read(`/scheduled-jobs/${id}`);
    expect(runs.filter((run) => run.endedAt)).toHaveLength(count);
    return runs;
  });

/** Gives the run, once it has ended. */
export async function runNow(person, job) {
  const { id } = await person.create(`/scheduled-jobs/${job.id}/runs`);
  return eventually(async () => {
    const { runs } = await person.read(`/scheduled-jobs/${job.id}`);
    const run = runs.find((each) => each.id === id);
    expect(run.endedAt).not.toBeNull();
    return run;
  });
}

export function onceAt(time) {
  const [day, clock] = new Date(time).toISOString().split(/[T.]/);
  return { recurrence: { kind: 'once', day, time: clock }, timeZone: 'UTC' };
}

/** A job that starts a plain project, and whose time won't come during a test. */
export const schedule = (person, { work, ...more } = {}) =>
  person.create('/scheduled-jobs', {
    name: 'Sample job',
    work: work?.kind
      ? work
      : { kind: 'start', definition: 'plain-project', projectName: 'Sample', ...work },
    timing: onceAt('2077-03-01T08:00Z'),
    ...more,
  });
