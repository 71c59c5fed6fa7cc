import { readAction, variablesSetBy } from '../../actions/read.js';
import { readForm } from '../../forms/read.js';
import type { Feel, ProcessNode } from '../../process/model.js';
import * as bpmn from '../bpmn.js';
import { readEvent } from './events.js';
import { readNotice } from './notices.js';
import type { Reading } from './reading.js';
import { readMultiInstance } from './repetition.js';

type Shape = Omit<ProcessNode, 'id' | 'name' | 'scope' | 'isEntry'>;

const GATEWAYS = new Map<string, ProcessNode['kind']>([
  ['exclusiveGateway', 'exclusive'],
  ['parallelGateway', 'parallel'],
  ['inclusiveGateway', 'inclusive'],
  ['eventBasedGateway', 'race'],
]);
const FOR_PEOPLE = ['task', 'userTask', 'manualTask'];
const FOR_MACHINES = ['serviceTask', 'sendTask', 'scriptTask', 'businessRuleTask'];

function byHand(reading: Reading, why: string): Shape {
  const message = `${reading.label} is ${why}, so it becomes a step for a person.`;
  reading.warning('done_by_a_person', message);
  return { kind: 'step' };
}

function mappings(reading: Reading, direction: 'input' | 'output'): Record<string, Feel> {
  const asked = reading.variables.length;
  const entries = bpmn.extensionsOf(reading.element, direction).flatMap((each) => {
    const name = bpmn.attribute(each, 'name');
    const feel = reading.expression(each.text, `${direction} “${name}”`, 'text');
    return name && feel ? [[name, feel]] : [];
  });
  // A call can run without these, so nobody is asked for them.
  reading.variables.length = asked;
  return Object.fromEntries(entries);
}

function readCall(reading: Reading): Shape {
  const key = bpmn.reference(reading.element, 'calledElement');
  const called = bpmn.childrenOf(reading.root).find((each) => bpmn.idOf(each) === key);
  if (key && called?.name.startsWith('global')) return { kind: 'step' };
  if (!key) return byHand(reading, 'a call activity that names no process');
  const [inputs, outputs] = [mappings(reading, 'input'), mappings(reading, 'output')];
  const sets = Object.keys({ ...inputs, ...outputs });
  return { kind: 'step', calls: { key, inputs, outputs }, sets };
}

function readActivity(reading: Reading): Shape {
  const { element, findings } = reading;
  const { name } = element;
  if (bpmn.flag(element, 'isForCompensation')) {
    reading.refuse('compensation activity');
  } else if (name === 'subProcess' && bpmn.flowNodesOf(element).length) {
    return {
      kind: 'subProcess',
      ...(bpmn.flag(element, 'triggeredByEvent') && { isHandler: true }),
    };
  } else if (name === 'subProcess') {
    return byHand(reading, 'an empty sub-process');
  } else if (name === 'callActivity') {
    return readCall(reading);
  } else if (name === 'receiveTask') {
    return { kind: 'step', trigger: readNotice(reading, 'message', element) };
  } else if (FOR_MACHINES.includes(name)) {
    const problems = findings.problems.length;
    const action = readAction(element, findings);
    const isSound = findings.problems.length === problems;
    if (action) return { kind: 'action', action, sets: isSound ? variablesSetBy(action) : [] };
    return byHand(reading, `a ${bpmn.inWords(name)} with no action that Espalier runs`);
  } else if (!FOR_PEOPLE.includes(name)) {
    reading.refuse(bpmn.inWords(name));
  }
  return { kind: 'step' };
}

function shapeOf(reading: Reading): Shape {
  const { name } = reading.element;
  if (name.endsWith('Event')) return readEvent(reading);
  const kind = GATEWAYS.get(name);
  if (kind) return { kind };
  const multi = readMultiInstance(reading);
  return { ...readActivity(reading), ...(multi && { multi }) };
}

/** What one task, event or gateway is to Espalier. Its task template is added by the caller. */
export function readNode(reading: Reading, scope: string | null): ProcessNode {
  const { element, findings } = reading;
  const [id, name] = [bpmn.idOf(element), bpmn.nameOf(element)];
  if (/[/#~]/.test(id)) {
    reading.problem('bad_id', `The id “${id}” has one of / # ~, which XML doesn’t allow in an id.`);
  }
  const form = readForm(element, findings);
  return { id, name, scope, isEntry: false, ...shapeOf(reading), ...(form && { form }) };
}
