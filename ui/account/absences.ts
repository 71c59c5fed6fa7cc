import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

export const fetchAbsences = (id: string, query: { cursor?: string; past?: string } = {}) =>
  answer(api.GET('/people/{id}/absences', { params: { path: { id }, query } }));

/** That somebody is away, and who stands in. */
export function awayInWords(person: Api['Named'], until: string, deputy?: Api['Named'] | null) {
  const isMe = ({ id }: Api['Named']) => id === useSession().me?.id;
  const values = { name: person.name, day: formatDay(until) };
  const away = t(isMe(person) ? 'absences.youAreAway' : 'absences.isAway', values);
  if (!deputy) return away;
  return `${away} ${t(isMe(deputy) ? 'absences.youStandIn' : 'absences.standsIn', { name: deputy.name })}`;
}
