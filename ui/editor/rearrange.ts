/** What the editor's commands do to the selected rows, as operations. */
import { t } from '../locales/i18n';
import type { Line } from './outline-text';
import { lineageOf, type Operation, type Row, siblingsOf } from './sheet';

/** Those that no other selected row holds. */
function topsOf(selected: Row[]): Row[] {
  const chosen = new Set(selected);
  const tops = selected.filter(
    (row) =>
      !lineageOf(row)
        .slice(1)
        .some((above) => chosen.has(above)),
  );
  const fixed = tops.find(({ task }) => task?.kind === 'step' || task?.kind === 'group');
  if (fixed) throw new Error(t('editor.partProcessStaysWhere', { task: fixed.task?.name }));
  return tops.filter((row) => row.parent);
}

const move = ({ id }: Row, parent: Row, afterId?: string | null): Operation => ({
  type: 'move',
  id,
  parentId: parent.id,
  afterId,
});

export function indent(selected: Row[]): Operation[] {
  const tops = new Set(topsOf(selected));
  return [...tops].flatMap((row) => {
    const parent = siblingsOf(row).findLast(
      (other) => other.number < row.number && !tops.has(other),
    );
    return parent ? move(row, parent) : [];
  });
}

export const outdent = (selected: Row[]): Operation[] =>
  topsOf(selected)
    .reverse()
    .flatMap((row) => (row.parent?.parent ? move(row, row.parent.parent, row.parent.id) : []));

/** Up or down among their siblings. */
export function shift(selected: Row[], by: -1 | 1): Operation[] {
  const tops = topsOf(selected);
  const { parent } = tops[0] ?? {};
  const rows = tops.filter((row) => row.parent === parent);
  const edge = rows.at(by < 0 ? 0 : -1);
  if (!parent || !edge) return [];
  const at = parent.children.indexOf(edge);
  if (!parent.children[at + by]) return [];
  const after = parent.children[by < 0 ? at - 2 : at + 1];
  return rows.map((row, index) => move(row, parent, (rows[index - 1] ?? after)?.id ?? null));
}

export const remove = (selected: Row[]): Operation[] =>
  topsOf(selected).map(({ id }) => ({ type: 'remove', id }));

/** Where a row typed below `row` belongs: first under an open parent, else as its next sibling. */
export function placeBelow(row: Row, isFolded: boolean) {
  if (!row.parent || (row.children.length && !isFolded)) return { parentId: row.id, afterId: null };
  return { parentId: row.parent.id, afterId: row.id };
}

/** A row for each line, nested as the lines are. */
export function addLines(lines: Line[], place: ReturnType<typeof placeBelow>, newId: () => string) {
  const path: string[] = [];
  return lines.map(({ depth }) => {
    const id = newId();
    const afterId = path[depth] ?? (depth ? null : place.afterId);
    const parentId = path[depth - 1] ?? place.parentId;
    path.splice(depth, Infinity, id);
    return { type: 'add' as const, id, parentId, afterId };
  });
}
