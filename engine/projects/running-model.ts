import { oncePer } from '../collections.js';
import {
  newestVersion,
  PLAIN_PROJECT,
  type Runnable,
  runnableVersion,
} from '../definitions/versions.js';
import { type Blueprint, expanded } from '../process/expand.js';
import type { ProcessModel } from '../process/model.js';
import type { Db } from '../store/connection.js';
import type { Process } from './models.js';

type Shaped = Pick<Process, 'versionId' | 'shape'>;

const KEPT_BLUEPRINTS = 10;
const blueprintsOf = oncePer<Runnable, Map<string, Blueprint>>(() => new Map());

/** The same object for as long as its version is cached, and so is all that is derived from it. */
export async function blueprintOf(db: Db, { versionId, shape }: Shaped): Promise<Blueprint> {
  const version = await runnableVersion(db, versionId);
  const kept = blueprintsOf(version);
  const ids = Object.values(shape.calls).sort();
  let blueprint = kept.get(ids.join());
  if (!blueprint) {
    const called = new Map<string, ProcessModel>();
    for (const id of ids) {
      const { key, model } = await runnableVersion(db, id);
      called.set(key, model);
    }
    if (kept.size >= KEPT_BLUEPRINTS) kept.clear();
    kept.set(ids.join(), (blueprint = { model: version.model, called }));
  }
  return blueprint;
}

/** The model that a process runs: its version's, with its calls and its items put in. */
export async function runningModel(db: Db, process: Shaped): Promise<ProcessModel> {
  return expanded(await blueprintOf(db, process), process.shape.items);
}

/** What a model would call if it started now. `siblings` are about to be published along with it. */
export async function resolveCalls(db: Db, model: ProcessModel, siblings: ProcessModel[] = []) {
  const called = new Map<string, ProcessModel>();
  const calls = new Map<string, string>();
  const callers = [model];
  const keys = new Set([PLAIN_PROJECT]);
  for (const caller of callers) {
    for (const key of caller.nodes.flatMap((node) => node.calls?.key ?? [])) {
      if (keys.has(key)) continue;
      keys.add(key);
      const sibling = [model, ...siblings].find((each) => each.key === key);
      const version = sibling ? undefined : await newestVersion(db, key);
      const found = sibling ?? version?.model;
      if (version) calls.set(key, version.id);
      if (found) callers.push(found);
      if (found) called.set(key, found);
    }
  }
  return { blueprint: { model, called }, calls: Object.fromEntries(calls) };
}
