/** A widget that names what its viewer may not read is left out whole: its title could tell too. */
import { canInSql } from '../access/in-sql.js';
import { type Actor, can } from '../access/rule.js';
import { listFilters } from '../filters/saved.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Widget } from './schemas.js';

export async function sightOf(db: Db, actor: Actor, widgets: Widget[]) {
  const named = widgets.flatMap((each) => (each.type === 'project' && each.taskId) || []);
  const tasks: string[] = named.length
    ? await db('tasks')
        .whereIn('id', named)
        .whereNull('parentId')
        .where(canInSql(db, actor, 'task.read'))
        .pluck('id')
    : [];
  const hasFilter = widgets.some(({ type }) => type === 'filter');
  const filters = hasFilter ? (await listFilters(db, actor)).items : [];
  const filterOf = (widget: Widget) =>
    filters.find(({ id }) => widget.type === 'filter' && id === widget.filterId);

  function sees(widget: Widget): boolean {
    if (widget.type === 'project') return !widget.taskId || tasks.includes(widget.taskId);
    if (widget.type === 'filter') return !!filterOf(widget);
    return widget.type !== 'checklist' || can(actor, 'settings.manage');
  }

  /** In a default, only a filter that everybody has makes sense. */
  function demandSeen(given: Widget[], { isDefault }: { isDefault: boolean }): void {
    for (const widget of given) {
      if (!sees(widget)) {
        throw invalid(
          'unknown_target',
          `A widget of the type “${widget.type}” shows something that is gone, or that you may not see. Remove it.`,
        );
      }
      const filter = filterOf(widget);
      if (isDefault && filter && !filter.isShared)
        throw invalid(
          'filter_not_shared',
          `Share the filter “${filter.name}”, or remove its widget.`,
        );
    }
  }
  return { sees, demandSeen };
}
