import { readFileSync } from 'node:fs';
import { type Catalogue, catalogueOf, digestOf } from '../engine/words/catalogue.js';

let shipped: { catalogue: Catalogue; release: string } | undefined;

/** The build of the UI leaves its messages beside it. `release` changes with any shipped label. */
export function shippedLabels() {
  if (shipped) return shipped;
  const messages = readFileSync(new URL('../ui/labels.json', import.meta.url), 'utf8');
  const catalogue = catalogueOf(JSON.parse(messages));
  return (shipped = { catalogue, release: digestOf(JSON.stringify([...catalogue])) });
}
