import { setTimeout as sleep } from 'node:timers/promises';
import { setCheapPassword } from './cheap-passwords.js';
import { ADMIN_PASSWORD } from './espalier.js';

export const PASSWORD = 'test-password';

export const shared = () => JSON.parse(process.env.SHARED_ESPALIER);

/** Somebody who uses the API. `get` and its kin give `{status, body}`; the rest throw if refused. */
export class Client {
  constructor(url, headers = {}) {
    Object.assign(this, { url, headers });
  }

  static async signIn(url, login = 'admin', password = ADMIN_PASSWORD) {
    const response = await new Client(url).post('/session', { login, password });
    const cookie = response.headers.get('set-cookie')?.split(';')[0];
    return Object.assign(new Client(url, { cookie }), { login, ...ok(response) });
  }

  async send(method, path, body, headers = {}) {
    const isFile = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { ...this.headers, ...headers },
      body: isFile ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? parsed(text) : text,
    };
  }

  get = (path) => this.send('GET', path);
  post = (path, body = {}, headers) => this.send('POST', path, body, headers);
  patch = (path, body, headers) => this.send('PATCH', path, body, headers);
  put = (path, body) => this.send('PUT', path, body);
  delete = (path) => this.send('DELETE', path);

  read = async (path) => ok(await this.get(path));
  create = async (path, body) => ok(await this.post(path, body));
  edit = async (id, body) => ok(await this.patch(`/tasks/${id}`, body));

  remove = async (path) => ok(await this.delete(path));
  editMany = (projectId, ...edits) => this.create(`/projects/${projectId}/edits`, { edits });

  /**
   * A plain project from Monday 2077-03-01, out of an outline such as `A:3 (a1 a2) B` (names, with
   * durations and children) and links such as `A>B`. Gives the ids by name, the project's as `id`.
   */
  async plan(outline, ...links) {
    const { id } = await this.create('/projects', { name: 'Plan', start: '2077-03-01' });
    const [ids, parents, edits] = [{ id }, [id], []];
    for (const [, bracket, name, days = 1] of outline.matchAll(/([()])|(\w+)(?::(\d+))?/g)) {
      if (bracket === '(') parents.push(edits.at(-1).id);
      if (bracket === ')') parents.pop();
      if (!name) continue;
      ids[name] = crypto.randomUUID();
      edits.push({
        action: 'add',
        id: ids[name],
        parentId: parents.at(-1),
        name,
        duration: Number(days),
      });
    }
    for (const [from, to] of links.map((link) => link.split('>'))) {
      edits.push({ action: 'link', from: ids[from], to: ids[to] });
    }
    if (edits.length) await this.editMany(id, ...edits);
    return ids;
  }

  /** The tree below the root, written as `plan` takes it; `show` says what stands for a task. */
  async outline(projectId, show = (task) => task.name) {
    const { items } = await this.read(`/projects/${projectId}/tasks`);
    const under = (id) =>
      items
        .filter((task) => task.parentId === id)
        .map((task) => `${show(task)} (${under(task.id)})`.replace(/ \(\)$/, ''))
        .join(' ');
    return under(projectId);
  }

  /** Adds a person, and gives a client signed in as them. */
  async hire(name, more = {}) {
    const login = `test-${crypto.randomUUID()}`;
    if (!process.env.SHARED_ESPALIER || this.url !== shared().url) {
      await this.create('/people', { name, login, password: PASSWORD, ...more });
      return Client.signIn(this.url, login, PASSWORD);
    }
    const { isAdmin, ...rest } = more;
    await this.create('/people', { name, login, ...rest });
    await setCheapPassword(shared().databaseUrl, login, PASSWORD);
    const person = await Client.signIn(this.url, login, PASSWORD);
    return isAdmin ? this.promote(person) : person;
  }

  /** With no password they can't sign in again, so `admin` stays the last administrator. */
  async promote(person) {
    await setCheapPassword(shared().databaseUrl, person.login, null);
    ok(await this.patch(`/people/${person.id}`, { isAdmin: true }));
    return Object.assign(person, { isAdmin: true });
  }

  /** Publishes a file, starts a project of it, and gives the project's id. */
  async launch(xml, more = {}) {
    const { key } = await this.create('/definitions', xml);
    return (await this.create('/projects', { name: 'Test project', definition: key, ...more })).id;
  }

  steps = async (projectId) => (await this.read(`/steps?projectId=${projectId}`)).items;

  async step(projectId, elementId) {
    const step = (await this.steps(projectId)).find((each) => each.elementId === elementId);
    if (!step) throw new Error(`${elementId} is not open to ${this.name}`);
    return step;
  }

  async press(projectId, elementId, body = {}) {
    return this.create(`/steps/${(await this.step(projectId, elementId)).id}/complete`, body);
  }

  /** A project's tasks by element id or name; the root as `root`. */
  async tasks(projectId) {
    const { items } = await this.read(`/projects/${projectId}/tasks`);
    return Object.fromEntries(
      items.map((task) => [task.parentId ? (task.elementId ?? task.name) : 'root', task]),
    );
  }

  /** A project's tasks and links, for seeing that nothing has changed. */
  async snapshot(projectId) {
    const { items, dependencies } = await this.read(`/projects/${projectId}/tasks`);
    return { items, dependencies: dependencies.map((link) => link.id).sort() };
  }

  async passes(projectId, elementId) {
    return (await this.read(`/tasks/${(await this.tasks(projectId))[elementId].id}/passes`)).items;
  }

  async statuses(projectId) {
    const steps = Object.entries(await this.tasks(projectId)).filter(([key]) => key !== 'root');
    return Object.fromEntries(steps.map(([key, task]) => [key, `${task.status}/${task.pass}`]));
  }
}

/** Two refusals that are alike differ in their request ids, which comparisons are to pass over. */
function parsed(text) {
  const body = JSON.parse(text);
  if (body?.type === 'about:blank') Object.defineProperty(body, 'requestId', { enumerable: false });
  return body;
}

function ok({ status, body }) {
  if (status >= 300) throw new Error(`${status}: ${JSON.stringify(body)}`);
  return body;
}

/** For `outline`: the days of the month on which a task starts and ends. */
export const withDays = ({ name, start, end }) =>
  `${name}=${Number(start.slice(8))}-${Number(end.slice(8))}`;

export const sharedAdmin = () => Client.signIn(shared().url);

/** For `toMatchObject`. */
export const problem = (status, code, detail = /./) => ({
  status,
  body: { code, detail: expect.stringMatching(detail) },
});

/** Repeats `check` until it stops throwing. */
export async function eventually(check, patienceMs = 60_000) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
