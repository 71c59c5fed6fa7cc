import { LIMITS } from '../../engine/limits';
import { referencesIn } from '../../engine/search/references';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';

export type Targets = Map<string, Api['Target']>;

let batch: { references: Set<string>; targets: Promise<Targets> } | undefined;

async function fetchTargets(references: string[]): Promise<Targets> {
  const { items } = await answer(api.POST('/references', { body: { references } }));
  return new Map(items.map((target) => [target.reference, target]));
}

/** Where a text's references lead. The texts that are drawn together share one request. */
export function targetsOf(text: string): Promise<Targets> | undefined {
  const wanted = referencesIn(text).slice(0, LIMITS.referencesPerText);
  if (!wanted.length) return undefined;
  if (!batch || batch.references.size + wanted.length > LIMITS.referencesPerText) {
    const references = new Set<string>();
    const targets = Promise.resolve().then(() => {
      batch = undefined;
      return fetchTargets([...references]);
    });
    batch = { references, targets };
  }
  for (const reference of wanted) batch.references.add(reference);
  return batch.targets;
}
