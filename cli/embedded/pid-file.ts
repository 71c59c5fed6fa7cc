/** Remembers a process across a crash, and never mistakes another one with its id for it. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const HAS_PROC = existsSync('/proc/self/stat');

/** When a process started, as text that only serves to compare; undefined if it isn't running. */
function birthOf(pid: number): string | undefined {
  try {
    if (HAS_PROC) {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ');
      const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
      return fields[0] === 'Z' ? undefined : `${boot} ${fields[19]}`;
    }
    const [command, ...args]: [string, ...string[]] =
      process.platform === 'win32'
        ? ['powershell', '-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.Ticks`]
        : ['ps', '-o', 'lstart=', '-p', String(pid)];
    return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' }).trim() || undefined;
  } catch {
    return undefined;
  }
}

export function writePidFile(file: string, pid: number, flag: 'w' | 'wx' = 'w'): void {
  writeFileSync(file, `${pid}\n${birthOf(pid)}\n`, { flag });
}

/** The process that the file names, if that very process still runs. */
export function runningPid(file: string): number | undefined {
  const [pid = '', birth] = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  return /^\d+$/.test(pid) && birth && birthOf(Number(pid)) === birth ? Number(pid) : undefined;
}

/** Asks the file's process to stop, and kills it if it takes too long. */
export async function stopRecorded(file: string, patienceMs: number): Promise<void> {
  for (const signal of ['SIGINT', 'SIGKILL'] as const) {
    const pid = runningPid(file);
    if (!pid) return;
    try {
      process.kill(pid, signal);
    } catch {
      continue;
    }
    const deadline = Date.now() + patienceMs;
    while (runningPid(file) && Date.now() < deadline) await sleep(25);
  }
}
