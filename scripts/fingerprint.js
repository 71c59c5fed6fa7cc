import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const filesUnder = (entry) =>
  statSync(entry).isDirectory()
    ? readdirSync(entry).flatMap((name) => filesUnder(path.join(entry, name)))
    : [entry];

/** Runs `work` unless `stamp` says that it was done for the present content of `inputs`. */
export async function unlessCurrent(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) {
    if (!file.endsWith('schema.d.ts')) hash.update(file).update(readFileSync(file));
  }
  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  await work();
  writeFileSync(stamp, fingerprint);
}
