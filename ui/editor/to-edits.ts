import type { Api } from '../api/types';
import { type Follow, lineageOf, type Row, type Sheet } from './sheet';

type Edit = Api['Edit'];

const isSame = (a: Follow) => (b: Follow) =>
  a.from === b.from && a.type === b.type && a.lag === b.lag;

/** A new row that was left empty is no task. */
export const isBlank = (row: Row) =>
  !row.task && !row.typed.name && !row.children.length && Object.keys(row.typed).length === 0;

/** What saving sends: the difference between the saved tree and the sheet, in an order that works. */
export function toEdits(sheet: Sheet): Edit[] {
  const [unlinks, places, links, changes]: [Edit[], Edit[], Edit[], Edit[]] = [[], [], [], []];
  const lastChild = new Map<Row | undefined, string>();

  for (const row of sheet.rows.filter((each) => !isBlank(each))) {
    const { id, task, parent } = row;
    const { follows, ...fields } = row.typed;
    const place = { id, parentId: parent?.id ?? '', afterId: lastChild.get(parent) ?? null };
    lastChild.set(parent, id);

    let later: typeof fields = fields;
    if (!task) {
      const { status, endIsMilestone, start, end, ...rest } = fields;
      // A link would move it after it was added, so its own days are then set last.
      const isLinked = lineageOf(row).some((each) => each.typed.follows?.length);
      places.push({
        action: 'add',
        ...place,
        ...rest,
        name: rest.name ?? '',
        ...(!isLinked && { start, end }),
      });
      later = {
        status,
        endIsMilestone,
        ...(isLinked && (start || end) && { start, end, duration: rest.duration }),
      };
    } else if (row.isMoved) {
      places.push({ action: 'move', ...place });
    }
    if (Object.values(later).some((value) => value !== undefined))
      changes.push({ action: 'edit', id, ...later });

    if (!follows) continue;
    const [saved, wanted] = [sheet.savedLinks(id), sheet.followsOf(row)];
    for (const link of saved)
      if (!wanted.some(isSame(link))) unlinks.push({ action: 'unlink', from: link.from, to: id });
    for (const link of wanted)
      if (!saved.some(isSame(link))) links.push({ action: 'link', ...link, to: id });
  }
  const deletes = sheet.tree.items
    .filter((task) => !sheet.find(task.id) && sheet.find(task.parentId))
    .map(({ id }): Edit => ({ action: 'delete', id }));
  return [...unlinks, ...places, ...links, ...deletes, ...changes];
}
