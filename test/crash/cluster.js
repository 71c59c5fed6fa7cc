import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { embeddedPostgres } from '../../cli/embedded/postgres.js';
import { embeddedTemporal } from '../../cli/embedded/temporal.js';
import { readSettings } from '../../cli/settings.js';
import { Client, eventually } from '../support/client.js';
import { Espalier, scratchFolder } from '../support/espalier.js';

const childrenOf = (parent) =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/ +/).map(Number))
    .flatMap(([pid, ppid]) => (ppid === parent ? pid : []));

function killIfAlive(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/**
 * Processes of `espalier api` and `espalier worker`, with a PostgreSQL and a Temporal that are
 * outside them all. Those two come back by themselves, three seconds after a kill.
 */
export class Cluster {
  folder = scratchFolder();
  /** The output of each process that ended without being killed. */
  deaths = [];

  async start({ apis, workers, settings = {} }) {
    const { ESPALIER_CACHE_DIR, ESPALIER_TEMPORAL_BIN } = process.env;
    const given = { ESPALIER_DATA_DIR: this.folder, ESPALIER_CACHE_DIR, ESPALIER_TEMPORAL_BIN };
    this.temporal = await embeddedTemporal(readSettings(given));
    const startingTemporal = this.temporal.start();
    this.postgres = await embeddedPostgres(this.folder);
    await Promise.all([this.postgres.service.start(), startingTemporal]);

    const all = {
      DATABASE_URL: this.postgres.url,
      TEMPORAL_ADDRESS: this.temporal.address,
      ESPALIER_DATA_DIR: this.folder,
      ...settings,
    };
    const some = (length, role) => Array.from({ length }, () => new Espalier(all, role));
    [this.apis, this.workers] = [some(apis, 'api'), some(workers, 'worker')];
    await Promise.all([...this.apis, ...this.workers].map((each) => this.revive(each)));
    this.admin = await Client.signIn(this.apis[0].url);
    return this;
  }

  async revive(espalier) {
    await espalier.start();
    espalier.isUp = true;
    espalier.address = espalier.url;
    void espalier.exited.then(() => espalier.isUp && this.deaths.push(espalier.output));
  }

  async kill(espalier) {
    espalier.isUp = false;
    await espalier.signal('SIGKILL');
  }

  /** Kills `temporal` or `postgresql`, with all its processes. Resolves when it is back. */
  async killServer(name) {
    const pidOf = () => parseInt(readFileSync(path.join(this.folder, `${name}.pid`), 'utf8'));
    const pid = pidOf();
    for (const each of [pid, ...childrenOf(pid)]) killIfAlive(each);
    while (pidOf() === pid) await sleep(50);
    await this.healthy();
  }

  healthy() {
    const api = this.apis.find((each) => each.isUp);
    return eventually(() => new Client(api.address).read('/health'));
  }

  /** Gives `use` a connection in a transaction that sees one moment, and is never committed. */
  async withDatabase(use) {
    const db = new pg.Client(this.postgres.url);
    await db.connect();
    try {
      await db.query('begin isolation level repeatable read');
      return await use(db);
    } finally {
      await db.end();
    }
  }

  async dispose() {
    const running = [...(this.apis ?? []), ...(this.workers ?? [])].filter(
      ({ child }) => child?.exitCode === null && !child.signalCode,
    );
    await Promise.all(running.map((each) => this.kill(each)));
    await Promise.all([this.postgres?.service.stop(), this.temporal?.stop()]);
    rmSync(this.folder, { recursive: true, force: true });
  }
}
