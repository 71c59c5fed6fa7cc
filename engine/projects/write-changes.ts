import type { Writes } from '../store/bulk.js';
import type { OutboxEvent } from '../store/outbox.js';
import { type Change, type Changes, loggedPart } from './changes.js';
import type { Dependency } from './models.js';

function writeRows<T extends { id: string }>(writes: Writes, table: string, changes: Change<T>[]) {
  const fields = new Set(changes.flatMap((change) => change.fields));
  const rows = (isNew: boolean) =>
    changes.filter(({ was }) => !was === isNew).map((change) => change.now);
  writes.insert(table, rows(true));
  writes.update(table, rows(false), [...fields]);
}

export function writeChanges(writes: Writes, projectId: string, changes: Changes): void {
  const { added, removed } = changes.links;
  writeRows(writes, 'tasks', changes.tasks);
  writeRows(writes, 'processes', changes.processes);
  writes.delete(
    'dependencies',
    removed.map((link) => link.id),
  );
  writes.insert(
    'dependencies',
    added.map((link) => ({ ...link, projectId })),
  );
}

export function writeHistory(
  writes: Writes,
  origin: { personId: string | null; at: string; reason: string | null },
  { tasks }: Changes,
  notes: { taskId: string; reason: string }[],
): void {
  const entries = [
    ...tasks.flatMap((change) => loggedPart(change) ?? []),
    ...notes.map((note) => ({ ...note, before: {}, after: {} })),
  ];
  if (!entries.length) return;
  writes.add(
    `insert into history (person_id, at, reason, task_id, before, after)
     select ?, ?, coalesce(reason, ?), "taskId", before, after
       from json_to_recordset(?) as entry (reason text, "taskId" uuid, before json, after json)`,
    ...[origin.personId, origin.at, origin.reason, JSON.stringify(entries)],
  );
}

export function eventsOf({ tasks, links }: Changes): OutboxEvent[] {
  const ends = (some: Dependency[]) => ({ links: some.map(({ from, to }) => ({ from, to })) });
  const events: OutboxEvent[] = tasks
    .filter(({ now, was }) => now.atRisk && !was?.atRisk)
    .map(({ now }) => ({ type: 'milestone.at_risk', data: { taskId: now.id } }));
  const [statuses, moved]: [Record<string, string>, string[]] = [{}, []];
  for (const { now, fields } of tasks) {
    if (fields.includes('status')) statuses[now.id] = now.status;
    if (fields.includes('start') || fields.includes('end')) moved.push(now.id);
  }
  if (tasks.length) events.push({ type: 'tasks.changed', data: { statuses, moved } });
  if (links.added.length) events.push({ type: 'dependencies.added', data: ends(links.added) });
  if (links.removed.length)
    events.push({ type: 'dependencies.removed', data: ends(links.removed) });
  return events;
}
