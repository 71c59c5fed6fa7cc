import { mkdirSync, writeFileSync } from 'node:fs';
import { historyToJSON } from '@temporalio/common/proto-utils';

/** Leaves the history in test-output/, from where it can be added to the recorded ones. */
export async function keep(name, workflow) {
  const history = await workflow.fetchHistory();
  mkdirSync('test-output', { recursive: true });
  writeFileSync(`test-output/${name}.json`, JSON.stringify(JSON.parse(historyToJSON(history))));
  return history;
}

/** All that a history holds of Espalier's, as text. */
export const payloadsOf = (history) =>
  [...historyToJSON(history).matchAll(/"data": ?"([^"]+)"/g)].map(([, data]) => atob(data)).join();
