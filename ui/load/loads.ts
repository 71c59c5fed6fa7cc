import { addDays, earlierDay } from '../../engine/calendar/days';
import { byId } from '../../engine/collections';
import { LIMITS } from '../../engine/limits';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import type { Period } from './use-period';

/** More would make too long an address. */
const MOST_PEOPLE = 100;

/** The loads of these people, as far as one may see them, and as far as one answer reaches. */
export async function loadsOf(ids: string[], { from, to }: Period) {
  if (!ids.length) return new Map<string, Api['PersonLoad']>();
  const query = {
    from,
    to: earlierDay(to, addDays(from, LIMITS.loadDays - 1)),
    personIds: [...new Set(ids)].slice(0, MOST_PEOPLE).join(),
    limit: MOST_PEOPLE,
  };
  return byId((await answer(api.GET('/load', { params: { query } }))).items);
}
