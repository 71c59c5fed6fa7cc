import { setTimeout as sleep } from 'node:timers/promises';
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
      body: isJson ? JSON.parse(text) : text,
    };
  }

  get = (path) => this.send('GET', path);
  post = (path, body = {}, headers) => this.send('POST', path, body, headers);
  patch = (path, body, headers) => this.send('PATCH', path, body, headers);
  delete = (path) => this.send('DELETE', path);

  read = async (path) => ok(await this.get(path));
  create = async (path, body) => ok(await this.post(path, body));
  edit = async (id, body) => ok(await this.patch(`/tasks/${id}`, body));

  /** Adds a person, and gives a client signed in as them. */
  async hire(name, more = {}) {
    const login = `test-${crypto.randomUUID()}`;
    await this.create('/people', { name, login, password: PASSWORD, ...more });
    return Client.signIn(this.url, login, PASSWORD);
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

  async passes(projectId, elementId) {
    return (await this.read(`/tasks/${(await this.tasks(projectId))[elementId].id}/passes`)).items;
  }

  async statuses(projectId) {
    const steps = Object.entries(await this.tasks(projectId)).filter(([key]) => key !== 'root');
    return Object.fromEntries(steps.map(([key, task]) => [key, `${task.status}/${task.pass}`]));
  }
}

function ok({ status, body }) {
  if (status >= 300) throw new Error(`${status}: ${JSON.stringify(body)}`);
  return body;
}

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
