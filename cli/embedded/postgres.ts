import { execFile } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import {
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { Failure, say } from '../failure.js';
import { type Account, accountForPostgres, postgresBinaries } from './postgres-binaries.js';
import { freePort, Service } from './service.js';

const USER = 'espalier';
const PASSWORD_FILE = 'espalier-password';

/**
 * The borrowed account may not pass through root's folders to reach its own. On Linux it is started
 * inside that folder and addresses it from there, so that no permission has to be loosened.
 */
const seenFromInside = (folder: string, account?: Account) =>
  account && process.platform === 'linux' ? '/proc/self/cwd' : folder;

/** Built beside its place and then moved there, so that a crash leaves no half-made cluster. */
async function createCluster(cluster: string, binaries: string, account?: Account): Promise<void> {
  say('Creating the database…');
  const draft = `${cluster}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  // initdb wants an empty folder, so the password reaches it from elsewhere.
  const password = randomBytes(24).toString('hex');
  const handover = path.join(account ? '/tmp' : path.dirname(cluster), `espalier-${randomUUID()}`);
  writeFileSync(handover, password, { mode: 0o600, flag: 'wx' });
  if (account) for (const file of [draft, handover]) chownSync(file, account.uid, account.gid);

  const args = [
    `--pgdata=${seenFromInside(draft, account)}`,
    `--pwfile=${handover}`,
    `--username=${USER}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    // With the plain C locale, only ASCII letters have a case.
    `--locale=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`,
    '--locale-provider=icu',
    '--icu-locale=und',
  ];
  try {
    await promisify(execFile)(path.join(binaries, 'initdb'), args, { cwd: draft, ...account });
  } catch (error) {
    throw new Failure(`The database couldn’t be created. ${(error as Error).message}`);
  } finally {
    rmSync(handover);
  }
  writeFileSync(path.join(draft, PASSWORD_FILE), password, { mode: 0o600 });
  if (account) chownSync(path.join(draft, PASSWORD_FILE), account.uid, account.gid);
  renameSync(draft, cluster);
}

async function tryConnecting(connectionString: string): Promise<void> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.end();
}

/**
 * PostgreSQL clears a dead server's lock by itself, but takes any process with the old id for that
 * server: one not yet reaped, or, after a container's restart, a different one altogether.
 */
function clearStaleLock(cluster: string): void {
  const lock = path.join(cluster, 'postmaster.pid');
  if (process.platform !== 'linux' || !existsSync(lock)) return;
  const command = `/proc/${parseInt(readFileSync(lock, 'utf8'))}/cmdline`;
  if (existsSync(command) && !readFileSync(command, 'utf8').includes('postgres')) rmSync(lock);
}

export async function embeddedPostgres(folder: string): Promise<{ service: Service; url: string }> {
  const account = accountForPostgres();
  const binaries = postgresBinaries(account);
  const cluster = path.join(folder, 'postgres');
  if (!existsSync(cluster)) await createCluster(cluster, binaries, account);

  const port = await freePort();
  const password = readFileSync(path.join(cluster, PASSWORD_FILE), 'utf8');
  const url = `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`;
  const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories='];
  const service = new Service({
    name: 'PostgreSQL',
    folder,
    command: path.join(binaries, 'postgres'),
    args: [
      '-D',
      seenFromInside(cluster, account),
      ...settings.flatMap((setting) => ['-c', setting]),
    ],
    spawn: { cwd: cluster, ...account },
    stopMs: 20_000,
    probe: () => tryConnecting(url),
    prepare: () => clearStaleLock(cluster),
  });
  return { service, url };
}
