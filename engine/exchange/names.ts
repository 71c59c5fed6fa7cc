import { groupBy } from '../collections.js';
import type { Named } from '../fields.js';
import { IN_SERVICE } from '../people/sight.js';
import type { Db } from '../store/connection.js';

/** With no letter case, accents, punctuation or spare spaces. */
export const plainWords = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .toLowerCase()
    .replace(/[\s,.'’]+/g, ' ')
    .trim();

/** “Rossi, Anna” is “Anna Rossi”. */
const inAnyOrder = (name: string) => plainWords(name).split(' ').sort().join(' ');

/** Finds those who may be meant by a name, among the people and companies that pickers offer. */
export async function nameMatcher(db: Db): Promise<(name: string) => Named[]> {
  const all: Named[] = await db('people').select('id', 'name').where(IN_SERVICE);
  const alike = groupBy(all, (each) => inAnyOrder(each.name));
  return (name) => {
    const found = alike.get(inAnyOrder(name)) ?? [];
    const exact = found.filter((each) => each.name === name);
    return exact.length ? exact : found;
  };
}
