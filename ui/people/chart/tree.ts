import { groupBy } from '../../../engine/collections';
import type { Api } from '../../api/types';
import { t } from '../../locales/i18n';

export type Entry = Api['ChartEntry'];
export type Arrangement = 'department' | 'manager';

export interface Branch {
  id: string;
  name: string;
  /** The branch that gathers those without a place has none. */
  entry?: Entry;
  children: Branch[];
  /** How many people are under it, at any depth. */
  headcount: number;
}

const peopleIn = (branches: Branch[]) =>
  branches.reduce((sum, each) => sum + each.headcount + Number(each.entry?.kind === 'person'), 0);

/** Somebody whose unit or manager isn't among the entries stands at the top. */
export function arrange(entries: Entry[], by: Arrangement): Branch[] {
  const managers = new Set(entries.map(({ managerId }) => managerId));
  const shown = entries.filter(
    ({ id, kind }) => by === 'department' || kind === 'person' || managers.has(id),
  );
  const ids = new Set<string | null>(shown.map(({ id }) => id));
  const under = groupBy(shown, ({ parentId, managerId }) => {
    const above = by === 'department' ? parentId : managerId;
    return ids.has(above) ? above : null;
  });
  const isLeaf = ({ entry, children }: Branch) => entry?.kind === 'person' && !children.length;

  const branchesUnder = (id: string | null): Branch[] =>
    (under.get(id) ?? [])
      .map((entry) => {
        const children = branchesUnder(entry.id);
        return { id: entry.id, name: entry.name, entry, children, headcount: peopleIn(children) };
      })
      .sort((a, b) => Number(isLeaf(a)) - Number(isLeaf(b)));

  const tops = branchesUnder(null);
  const loose = tops.filter(isLeaf);
  const name = by === 'department' ? t('people.inNoDepartment') : t('people.withoutAManager');
  const rest = { id: 'rest', name, children: loose, headcount: loose.length };
  return [...tops.filter((top) => !isLeaf(top)), ...(loose.length ? [rest] : [])];
}

/** The ids from the top down to a branch, or none if it isn't there. */
export function pathTo(branches: Branch[], id: string): string[] {
  for (const branch of branches) {
    const below = branch.id === id ? [] : pathTo(branch.children, id);
    if (branch.id === id || below.length) return [branch.id, ...below];
  }
  return [];
}
