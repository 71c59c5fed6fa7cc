import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { ownZone } from './words';

/** More than a screen can show. */
const MOST_PAGES = 3;

export interface Asked {
  from: string;
  to: string;
  personId?: string;
  taskId?: string;
  unitId?: string;
}

export async function readOccurrences(asked: Asked) {
  const items: Api['Occurrence'][] = [];
  let cursor: string | undefined;
  for (let page = 0; page < MOST_PAGES && (!page || cursor); page++) {
    const query = { ...asked, timeZone: ownZone.value, cursor };
    const read = await answer(api.GET('/agenda', { params: { query } }));
    items.push(...read.items);
    cursor = read.next ?? undefined;
  }
  return { items, isCut: !!cursor };
}

export async function readAgenda(asked: Asked) {
  const query = { ...asked, timeZone: ownZone.value };
  const [occurrences, marks] = await Promise.all([
    readOccurrences(asked),
    answer(api.GET('/agenda/marks', { params: { query } })),
  ]);
  return { ...occurrences, marks: marks.items };
}
