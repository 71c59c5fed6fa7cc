// Starts an Espalier again, and weighs it with its embedded services. Linux only.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { medianOf, rounded, timed } from './measure.js';

/** Long enough for upkeep to have run. */
const IDLE_MS = 70_000;

function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** A page that several processes share is counted once, in parts. */
function megabytesOf(pid) {
  const children = readdirSync('/proc').filter(
    (other) => /^\d+$/.test(other) && read(other, 'status').includes(`\nPPid:\t${pid}\n`),
  );
  const own = Number(/^Pss: +(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0) / 1024;
  return children.reduce((sum, child) => sum + megabytesOf(child), own);
}

export async function idling(espalier) {
  const used = megabytesOf(espalier.child.pid);
  const start = await medianOf(3, async () => {
    await espalier.signal('SIGTERM');
    return timed(() => espalier.start());
  });
  await sleep(IDLE_MS);
  console.table({
    'warm start, s': rounded(start / 1000),
    'memory after the reads, MB': rounded(used, 0),
    'memory when idle, MB': rounded(megabytesOf(espalier.child.pid), 0),
  });
}
