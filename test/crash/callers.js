import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../support/client.js';

const PAUSE_MS = 150;

const logged = ({ output }, { requestId, detail }) =>
  output.split('\n').find((line) => line.includes(requestId)) ?? detail;

/** Clients behind a load balancer, who keep the books on what they were told. */
export class Callers {
  /** `{kind, mark, projectId, fate, status, body}`. A fate is `done`, `refused` or `unchanged`. */
  commands = [];
  /** Answers that no client should get, whatever is down. */
  faults = [];
  acknowledged = 0;
  repeats = 0;
  isStopped = false;

  constructor(cluster, random) {
    Object.assign(this, { cluster, random });
  }

  /** Gives undefined if no answer came. */
  async send(...request) {
    if (this.isStopped) throw new Error('The run is over');
    const up = this.cluster.apis.filter((api) => api.isUp);
    const api = up[this.random(up.length)];
    const client = new Client(api.address, this.cluster.admin.headers);
    const answer = await client.send(...request).catch(() => undefined);
    if (answer && answer.status > 409 && ![503, 504].includes(answer.status))
      this.faults.push(`${request[0]} ${request[1]}: ${answer.status} ${logged(api, answer.body)}`);
    if (!answer || answer.status > 409) await sleep(PAUSE_MS);
    return answer;
  }

  async read(path) {
    for (;;) {
      const answer = await this.send('GET', path);
      if (answer?.status === 200) return answer.body;
      if (answer?.status < 500) throw new Error(`${path}: ${JSON.stringify(answer.body)}`);
    }
  }

  /**
   * Sends a command whose body, from `bodyWith`, holds a mark that is also its Idempotency-Key.
   * One that is left in doubt is repeated. One that is said to have changed nothing is given up.
   */
  async command(about, path, bodyWith) {
    const mark = `${about.kind}-${this.commands.length}`;
    const entry = { ...about, mark };
    this.commands.push(entry);
    const send = () => this.send('POST', path, bodyWith(mark), { 'idempotency-key': mark });
    for (let isInDoubt = false; ; isInDoubt = true, this.repeats++) {
      const { status, body } = (await send()) ?? {};
      // Without the database, a 503 speaks of this request alone, and not of the one that it repeats.
      if (status === 503 && (!isInDoubt || body.code === 'workflows_unavailable'))
        return Object.assign(entry, { fate: 'unchanged' });
      if (!(status < 500)) continue;
      // Only the loser of two presses may be refused.
      if (status >= 300 && body.code !== 'step_not_open')
        throw new Error(`${mark}: ${body.detail}`);

      Object.assign(entry, { fate: status < 300 ? 'done' : 'refused', status, body });
      if (status < 300) this.acknowledged++;
      if (this.random(10) === 0) await this.expectSameAnswer(entry, send);
      return entry;
    }
  }

  /** As a client does whose answer was lost on the way. */
  async expectSameAnswer({ mark, status, body }, send) {
    this.repeats++;
    const again = await send();
    if (again?.status < 500 && (again.status !== status || again.body.id !== body.id))
      this.faults.push(`${mark} was answered ${status}, and its repeat ${again.status}`);
  }
}
