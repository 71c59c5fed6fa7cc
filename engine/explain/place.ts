/** Where a permission is decided, and what to call the places on the way. */
import { CATALOGUE, type Permission } from '../access/permissions.js';
import { can } from '../access/rule.js';
import type { Facts, Holder } from './facts.js';

/** Owning a task, or being assigned to it, has no bearing on people, roles or settings. */
export function placeOf({ lineage, areaId }: Facts, permission: Permission) {
  const { reach } = CATALOGUE[permission];
  return { lineage: reach === 'task' ? lineage : [], areaId: reach === 'company' ? null : areaId };
}

export const canOn = (holder: Holder, permission: Permission, lineage: Facts['lineage']) =>
  can(holder, permission, {
    lineage,
    permissionsOn: (id) =>
      holder.assignments
        .filter(({ taskId, isEnabled }) => isEnabled && taskId === id)
        .flatMap(({ permissions }) => permissions),
  });

/** The only place that gives the name of a task above, so that none slips out to the asker. */
export function taskInWords({ asker, lineage }: Facts, level: number): string {
  if (level === 0) return 'this task';
  return canOn(asker, 'task.read', lineage.slice(level))
    ? `“${lineage[level]?.name}”`
    : 'a task above that you may not see';
}

export const areaInWords = ({ areas }: Facts, areaId: string | null): string =>
  areaId ? `the area “${areas.find(({ id }) => id === areaId)?.name}”` : 'what has no area';
