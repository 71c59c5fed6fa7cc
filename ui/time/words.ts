import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import { t } from '../locales/i18n';

export const taskName = (task: Api['WorkTask'] | null) => task?.name ?? t('time.tasksCantSee');

/** Where a task is, to tell it from others of its name. */
export const placeOf = ({ code, name, project }: Api['WorkTask']) =>
  project && project !== name ? `${code} · ${project}` : code;

export const workInWords = (work: Api['Worklog']) =>
  t('time.minutesPersonDay', {
    minutes: writeEffort(work.minutes),
    person: work.person,
    day: formatDay(work.day),
  });

/** A table of times is easier to read without its noughts. */
export const unlessNone = (minutes: number) => (minutes ? writeEffort(minutes) : '');

export const sumOf = (items: { minutes: number | null }[]) =>
  items.reduce((sum, { minutes }) => sum + (minutes ?? 0), 0);
