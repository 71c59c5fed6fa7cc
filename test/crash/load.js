import { setTimeout as sleep } from 'node:timers/promises';
import * as d from '../support/diagram.js';

export const RECIPIENT = 'reader@example.com';

/**
 * Draft → count the round → mail → a timer → Review, which loops back or goes on to Close.
 * Beside that runs Side, whose deadline opens Chase. Close is never pressed.
 */
export const PROCESS = d.diagram(
  [d.start(), d.and('fork'), d.and('join'), d.xor('x'), d.end(), d.end('chased')],
  d.steps('Draft', 'Review', 'Side', 'Chase', 'Close'),
  d.action('Count', 'variables', { round: '=round + 1' }),
  d.action('Tell', 'mail', { to: RECIPIENT, subject: '{{ mark }} round {{ round }}' }),
  d.timer('Rest', 'PT1S'),
  d.deadline('Late', 'Side', 'PT2S', false),
  d.path('start', 'fork', 'Draft', 'Count', 'Tell', 'Rest', 'Review', 'x', 'join', 'Close', 'end'),
  d.flow('x', 'Draft'),
  d.path('fork', 'Side', 'join'),
  d.path('Late', 'Chase', 'chased'),
);

/** Clients who start projects, and take them round their loops until `isEnding` is set. */
export class Load {
  isEnding = false;
  /** Of the projects that haven't come to Close. */
  waiting = [];

  constructor(callers, { definition, watcherId, projects, clients }) {
    Object.assign(this, { callers, definition, watcherId, clients });
    this.waiting = Array.from({ length: projects }, () => ({}));
  }

  run = () => Promise.all(Array.from({ length: this.clients }, () => this.work()));

  async work() {
    for (let project; (project = this.waiting.shift());) {
      const isThrough = await (project.id ? this.visit(project) : this.begin(project));
      if (!isThrough) this.waiting.push(project);
    }
  }

  async begin(project) {
    const { fate, body } = await this.callers.command({ kind: 'start' }, '/projects', (mark) => ({
      ...{ name: mark, definition: this.definition, variables: { mark, round: 0 } },
    }));
    if (fate === 'done') project.id = body.id;
  }

  async visit(project) {
    const projectId = project.id;
    const { items } = await this.callers.read(`/steps?projectId=${projectId}`);
    const open = items.map((step) => step.elementId);
    if (open.includes('Close')) return true;

    project.isChased ||= open.includes('Chase');
    const isReady = ({ elementId }) =>
      elementId !== 'Side' || (project.isChased && !open.includes('Chase'));
    const work = items.filter(isReady).map((step) => this.press(projectId, step));
    if (!work.length) return sleep(200);
    if (this.callers.random(3) === 0) work.push(this.addTask(projectId));
    await Promise.all(work);
  }

  /** Every other step is pressed by two people at once. */
  press(projectId, { id, elementId, pass }) {
    const next = this.isEnding && pass > 1 ? 'x_join' : 'x_Draft';
    const outcome = elementId === 'Review' ? next : undefined;
    const about = { kind: 'press', projectId, elementId, pass, outcome };
    const press = () =>
      this.callers.command(about, `/steps/${id}/complete`, (comment) => ({ comment, outcome }));
    return Promise.all(this.callers.random(2) ? [press()] : [press(), press()]);
  }

  /** Unlike a second press, a second task would meet no rule that stops it. */
  async addTask(projectId) {
    const { callers } = this;
    const task = await callers.command({ kind: 'task', projectId }, '/tasks', (name) => ({
      ...{ parentId: projectId, name },
    }));
    if (task.fate !== 'done') return;
    const about = { kind: 'assignment', projectId, taskId: task.body.id, taskName: task.mark };
    await callers.command(about, `/tasks/${task.body.id}/assignments`, () => ({
      ...{ resourceId: this.watcherId, role: 'Worker' },
    }));
  }
}
