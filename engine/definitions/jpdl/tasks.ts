import { LIMITS } from '../../limits.js';
import type { Variable } from '../../process/model.js';
import { attribute, nameOf } from '../bpmn.js';
import { isName, shortened, within } from '../dialects/foreign.js';
import { faultOfForm, formJson } from '../dialects/forms.js';
import { hasJuel } from '../dialects/juel/parse.js';
import { feelText } from '../dialects/juel/terms.js';
import { entriesOf } from '../dialects/people.js';
import { readExpression } from '../read/condition.js';
import type { XmlElement } from '../xml/parse.js';
import { escaped, tag } from '../xml/write.js';
import type { Diagram, Shape } from './diagram.js';
import { readDueDate } from './timers.js';
import { property } from './vocabulary.js';

export interface Surroundings {
  diagram: Diagram;
  swimlanes: Map<string, XmlElement>;
  /** The swimlane of the start state's task, which jBPM gives to whoever starts the process. */
  startersLane: string;
  /** Of the variables that conditions read. */
  types: Map<string, Variable['type']>;
}

const DURATION = /\bduration\s*:\s*(\d+(?:[.,]\d+)?)(?: ?([dw])\b)?(?![\w:])/i;
const ESTIMATE = /\bestimated\s*:\s*(\d{1,5})(?::([0-5]\d)|([.,]\d+)?(?: ?([mh])\b)?)(?![\w:])/i;

function minutesIn(description: string): number {
  const [, whole = '0', minutes = '0', fraction = '', unit] = ESTIMATE.exec(description) ?? [];
  const amount = Number(whole + fraction.replace(',', '.'));
  return Math.round(amount * (unit?.toLowerCase() === 'm' ? 1 : 60) + Number(minutes));
}

/** Takes the duration and the estimates out of the descriptions of a node and its tasks. */
export function describe(shape: Shape, node: XmlElement, diagram: Diagram): void {
  const tasks = within(node, 'task');
  const texts = [node, ...tasks].map((each) => property(each, 'description'));
  const [, count, unit] = DURATION.exec(texts.join('\n')) ?? [];
  const days = Math.ceil(Number(count?.replace(',', '.')) * (unit?.toLowerCase() === 'w' ? 5 : 1));
  if (days >= 1 && days <= LIMITS.durationDays) shape.attributes['espalier:duration'] = `${days}`;
  const minutes = texts.reduce((sum, text) => sum + minutesIn(text), 0);
  if (minutes && minutes < 60 * LIMITS.effortHours) {
    const rest = String(minutes % 60).padStart(2, '0');
    shape.attributes['espalier:estimate'] = `${Math.floor(minutes / 60)}:${rest}`;
  }
  const prose = texts.map((text) => text.replace(DURATION, '').replace(ESTIMATE, '').trim());
  const unread = /\b(duration|estimated)\s*:\s*\S*/i.exec(prose.join('\n'));
  if (unread || (count && !shape.attributes['espalier:duration'])) {
    const said = shortened(unread?.[0] ?? `duration:${count}`);
    diagram.warn(shape, `says “${said}”, which isn’t like duration:2w or estimated:3:30.`);
  }
  const list = tasks.length > 1 ? tasks.filter(nameOf).map((task) => `- ${nameOf(task)}`) : [];
  shape.documentation = [...prose, list.join('\n')]
    .filter((text) => /[^\s,;]/.test(text))
    .join('\n\n');
}

function assignmentOf(task: XmlElement, shape: Shape, around: Surroundings) {
  const lane = attribute(task, 'swimlane');
  const [assignment] = [task, around.swimlanes.get(lane)].flatMap((e) => within(e, 'assignment'));
  const given = (name: string) => (assignment ? attribute(assignment, name) : '');
  const [, kind, named = ''] = /^(user|group)\(([^()]*)\)$/.exec(given('expression')) ?? [];
  if (given('expression') && !kind) {
    const text = shortened(given('expression'));
    around.diagram.warn(shape, `is assigned by “${text}”, which can’t be carried over.`);
  }
  const pool = entriesOf(kind === 'group' ? named : given('pooled-actors'));
  const actors = entriesOf(kind === 'user' ? named : given('actor-id'));
  return {
    role: lane || pool.find((entry) => !hasJuel(entry)),
    actors:
      lane && lane === around.startersLane
        ? ['starter']
        : actors.length
          ? actors
          : pool.filter(hasJuel),
  };
}

function assigneeOf(actors: string[], shape: Shape, diagram: Diagram): string {
  if (!actors.some((actor) => hasJuel(actor) || /[\s@]/.test(actor))) return actors.join(', ');
  const all = actors.flatMap((actor) => {
    const feel = hasJuel(actor) ? readExpression(actor)?.feel : feelText(actor);
    if (!feel) diagram.warn(shape, `is assigned to “${shortened(actor)}”, which can’t be read.`);
    return feel ?? [];
  });
  return all.length ? `=flatten([${all.join(', ')}])` : '';
}

export const accessOf = (variable: XmlElement): string =>
  attribute(variable, 'access').toLowerCase() || 'read,write';

/** A task's controller lists the variables that its form shows. */
function addForm(shape: Shape, node: XmlElement, { types, diagram }: Surroundings): void {
  const variables = within(node, 'task')
    .flatMap((task) => within(task, 'controller'))
    .flatMap((controller) => within(controller, 'variable'));
  const fields = [...new Map(variables.map((each) => [nameOf(each), each]))].flatMap(
    ([key, variable]) => {
      if (!isName(key)) {
        diagram.warn(shape, `has the field “${shortened(key)}”, which is no name for a variable.`);
        return [];
      }
      const type = { number: 'number', boolean: 'checkbox', text: 'textfield', list: 'textfield' }[
        types.get(key) ?? 'text'
      ];
      const readonly = !accessOf(variable).includes('write');
      const required = accessOf(variable).includes('required') && !readonly && type !== 'checkbox';
      const label = attribute(variable, 'mapped-name') || key;
      return { type, key, label, readonly, validate: { required } };
    },
  );
  if (!fields.length) return;
  const fault = faultOfForm(formJson(fields), node);
  if (fault) diagram.warn(shape, `has a form that can’t be carried over. ${fault}`);
  else shape.extensions = [tag('espalier:form', {}, escaped(formJson(fields)))];
}

/** Makes one step of all the tasks of a node. */
export function addTasks(shape: Shape, node: XmlElement, around: Surroundings): void {
  const { diagram } = around;
  const tasks = within(node, 'task');
  const assignments = tasks.map((task) => assignmentOf(task, shape, around));
  const [role, ...otherRoles] = new Set(assignments.flatMap((each) => each.role ?? []));
  const actors = [...new Set(assignments.flatMap((each) => each.actors))];
  shape.lane = role;
  shape.attributes['espalier:assignee'] = assigneeOf(actors, shape, diagram);
  if (node.name === 'start-state') shape.attributes['espalier:assignee'] = 'starter';
  if (tasks.length > 1) {
    shape.attributes['espalier:signers'] = /^first/.test(attribute(node, 'signal')) ? 'any' : 'all';
  }
  if (otherRoles.length) {
    const others = otherRoles.map((name) => `“${name}”`).join(', ');
    diagram.warn(
      shape,
      `is one step with the role “${role}”. Pick its signers for ${others} when starting a project.`,
    );
  }
  const dueDate = tasks.map((task) => attribute(task, 'duedate')).find(Boolean);
  const due = dueDate && readDueDate(dueDate, shape, diagram);
  if (due) {
    shape.attributes['espalier:due'] = due.value;
    if (due.isWorking) shape.attributes['espalier:workingDays'] = 'true';
  }
  addForm(shape, node, around);
}
