import { randomUUID } from 'node:crypto';
import { type Actor, demandSomewhere } from '../access/rule.js';
import { pick } from '../collections.js';
import { addOutline, type Destination } from '../exchange/add-outline.js';
import { Losses } from '../exchange/losses.js';
import { nameMatcher } from '../exchange/names.js';
import type { Outline } from '../exchange/outline.js';
import type { CommandContext } from '../projects/workspace.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { readPlanFile } from './read.js';
import { type ImportQuery, PREVIEW_ROWS } from './schemas.js';

/** The command for a file. Reading one is work, so only those who could import it get that far. */
export async function importCommand(db: Db, actor: Actor, file: Buffer, query: ImportQuery) {
  const { parentId, areaId, name, filename } = query;
  const parent = parentId ? await demandTask(db, actor, parentId, 'task.add') : undefined;
  if (!parent) demandSomewhere(actor, 'project.create');
  const outline = readPlanFile(file);
  outline.top.name = name || outline.top.name || filename?.replace(/\.\w+$/, '') || 'Imported plan';
  return {
    type: 'importPlan' as const,
    projectId: parent?.projectId ?? randomUUID(),
    input: { outline, parentId, areaId: areaId === 'none' ? null : areaId },
  };
}

async function matchResources(db: Db, { top, rows, resources }: Outline) {
  const matching = await nameMatcher(db);
  const losses = new Losses();
  const assigned = new Set([top, ...rows].flatMap((row) => row.assignments.map((a) => a.resource)));
  const matches = resources.flatMap(({ key, name }) => {
    const found = matching(name);
    const who = found.length ? 'Several here have' : 'Nobody here has';
    if (name && !assigned.has(key)) losses.add('Resources with no assignment are left out', name);
    else if (name && found.length !== 1)
      losses.add(`${who} the name of these resources, so their assignments are left out`, name);
    const match = (found.length === 1 && found[0]) || null;
    return assigned.has(key) ? [{ key, name, match }] : [];
  });
  return { matches, warnings: losses.lines };
}

export async function importPlan(
  context: CommandContext,
  input: Destination & { outline: Outline },
) {
  const { matches, warnings } = await matchResources(context.trx, input.outline);
  const people = new Map(matches.flatMap(({ key, match }) => (match ? [[key, match.id]] : [])));
  const added = await addOutline(context, input.outline, people, input);
  const levels = new Map<string | null, number>();
  const outline = added.tasks.slice(0, PREVIEW_ROWS).map((task) => {
    const level = (levels.get(task.parentId) ?? -1) + 1;
    levels.set(task.id, level);
    const isMilestone = task.startIsMilestone || task.endIsMilestone;
    return { ...pick(task, ['name', 'start', 'end', 'duration', 'progress']), level, isMilestone };
  });
  return {
    ...pick(added, ['links', 'assignments', 'calendar']),
    id: added.tasks[0]?.id as string,
    projectId: context.projectId,
    tasks: added.tasks.length,
    resources: matches.map(({ name, match }) => ({ name, match })),
    warnings: [...warnings, ...added.warnings],
    outline,
  };
}
