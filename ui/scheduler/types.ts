import type { Api } from '../api/types';

export type Job = Api['ScheduledJobDetail'];
export type Timing = Job['timing'];
export type Work = NonNullable<Job['work']>;
export type WorkOf<Kind> = Extract<Work, { kind: Kind }>;

/** What the fields of one kind of work give, beside those that all kinds share. */
export type Particulars<Kind> = Omit<WorkOf<Kind>, 'projectName' | 'areaId'>;

export const optionsOf = (job: Job | null) =>
  job?.names.map(({ id, name }) => ({ value: id, label: name })) ?? [];
