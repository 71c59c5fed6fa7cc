/** Events, milestones and deadlines in one shape, for the grid and the list. */
import { addDays } from '../../engine/calendar/days';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import type { Times } from './words';

export interface Entry extends Times {
  id: string;
  title: string;
  note: string;
  /** Classes that give it its colours. */
  look: string;
  canOpen: boolean;
  occurrence?: Api['Occurrence'];
  taskId?: string;
}

const MOST_NAMES = 3;

function namesOf({ people }: Api['Occurrence']): string {
  const names = people
    .slice(0, MOST_NAMES)
    .map(({ name }) => name)
    .join(', ');
  return people.length > MOST_NAMES
    ? t('agenda.namesAndNumberMore', { names, number: people.length - MOST_NAMES })
    : names;
}

function lookOf({ eventId, answer }: Api['Occurrence']): string {
  if (!eventId) return 'status-waiting';
  if (answer === 'declined') return 'status-waiting declined';
  return answer === 'pending' ? 'status-active unanswered' : 'status-active';
}

export function entriesOf(
  { items, marks }: { items: Api['Occurrence'][]; marks: Api['AgendaMark'][] },
  withNames: boolean,
): Entry[] {
  const events = items.map((occurrence, at): Entry => {
    const { title, allDay, start, end, place, eventId, answer } = occurrence;
    const notes = [
      withNames && namesOf(occurrence),
      place,
      answer === 'pending' && t('agenda.notAnswered'),
    ];
    return {
      ...{ id: `event ${at}`, title, allDay, start, end, occurrence },
      ...{ note: notes.filter(Boolean).join(' · '), look: lookOf(occurrence), canOpen: !!eventId },
    };
  });
  const dates = marks.map(({ kind, title, taskId, at, atRisk }, index): Entry => {
    const allDay = kind === 'milestone';
    return {
      ...{
        id: `mark ${index}`,
        title: allDay ? `◆ ${title}` : t('agenda.dueTitle', { title }),
        taskId,
        canOpen: true,
      },
      ...{ allDay, start: at, end: allDay ? addDays(at, 1) : at },
      note: allDay
        ? atRisk
          ? t('agenda.milestoneAtRisk')
          : t('common.milestone')
        : t('agenda.stepDeadline'),
      look: allDay ? (atRisk ? 'status-failed' : 'status-done') : 'status-suspended',
    };
  });
  return [...dates, ...events];
}
