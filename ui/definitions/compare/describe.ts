/** An element's properties in users' words, so that two versions' can be set side by side. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import * as bpmn from '../../diagram/bpmn-reading';
import { describeTime } from '../../diagram/timing';
import { describeAction } from './describe-action';
import { describeForm } from './describe-form';

/** A label and its value. One without a value isn't set. */
export type Entry = [label: string, value: string | undefined];
export type FormatDay = (day: string) => string;

const { isA, settingOf } = bpmn;

/** `bpmn:UserTask` as “User task”. */
export const inWords = (name: string): string =>
  name
    .replace(/^\w+:/, '')
    .replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());

export function kindOf(object: ModdleElement): string {
  if (isA(object, 'bpmn:Participant')) return 'Pool';
  if (isA(object, 'bpmn:SequenceFlow')) return 'Flow';
  if (object.triggeredByEvent) return 'Event sub-process';
  const trigger = object.eventDefinitions?.[0]?.$type.replace('EventDefinition', '');
  const kind = trigger ? trigger + object.$type.replace('bpmn:', '') : object.$type;
  return inWords(kind).replace(/(sub) /i, '$1-');
}

const ownName = (object: ModdleElement): string =>
  (object.name ?? object.text ?? '').replace(/\s+/g, ' ').trim();

export function titleOf(object: ModdleElement): string {
  const { sourceRef: from, targetRef: to } = object;
  const short = (end: ModdleElement) => ownName(end) || kindOf(end);
  return ownName(object) || (from && to ? `${short(from)} → ${short(to)}` : kindOf(object));
}

function stepEntries(step: ModdleElement, formatDay: FormatDay): Entry[] {
  const assignee = settingOf(step, 'assignee');
  const people = bpmn
    .loginsIn(assignee)
    .map((login) => bpmn.STARTERS.find(({ value }) => value === login)?.label ?? login);
  const isAny = settingOf(step, 'signers').toLowerCase() === 'any';
  const outputs = bpmn.extensionsOf(step, 'espalier:Output');
  return [
    ['Working days', settingOf(step, 'duration')],
    ['Estimate', settingOf(step, 'estimate')],
    ['Role', settingOf(step, 'role')],
    ['Default assignees', assignee.startsWith('=') ? assignee : people.join(', ')],
    ['With several assignees', isAny ? 'The first press decides' : 'All must sign'],
    ['Deadline', describeTime(bpmn.deadlineOf(step), formatDay)],
    ['Called definition', step.calledElement],
    ...describeAction(step),
    ...outputs.map(({ name, value }): Entry => [`Output “${name}”`, value]),
  ];
}

function repetitionEntries(loop?: ModdleElement): Entry[] {
  if (!loop) return [['Repeats', 'No']];
  if (isA(loop, 'bpmn:StandardLoopCharacteristics')) {
    return [
      ['Repeats', 'In a loop'],
      ['Repeat while', loop.loopCondition?.body],
      ['Most turns', loop.loopMaximum?.toString()],
      ['Condition is tested', loop.testBefore ? 'Before each turn' : 'After each turn'],
    ];
  }
  return [
    ['Repeats', `For each item, ${loop.isSequential ? 'one after another' : 'all at once'}`],
    ['List of items', settingOf(loop, 'collection')],
    ['Number of items', loop.loopCardinality?.body],
    ['Item variable', settingOf(loop, 'item')],
    ['Finish early when', loop.completionCondition?.body],
    ['Collect results in', settingOf(loop, 'results')],
    ['Result of each item', settingOf(loop, 'result')],
  ];
}

function eventEntries(event: ModdleElement, formatDay: FormatDay): Entry[] {
  const definition = event.eventDefinitions?.[0] ?? event;
  const isTimer = isA(definition, 'bpmn:TimerEventDefinition');
  const interrupts =
    event.cancelActivity ?? (event.$parent.triggeredByEvent && event.isInterrupting);
  return [
    ...bpmn.NOTICES.map((notice): Entry => [
      notice.word,
      bpmn.noticeName(definition[notice.reference], notice),
    ]),
    ['Correlation key', settingOf(event, 'correlationKey')],
    ['Fires', isTimer ? describeTime(bpmn.timerOf(event, definition), formatDay) : ''],
    ['Condition', definition.condition?.body],
    ['Link', isA(definition, 'bpmn:LinkEventDefinition') ? definition.name : ''],
    ['Interrupts', interrupts ? 'Yes' : 'No'],
  ];
}

function flowEntries(flow: ModdleElement): Entry[] {
  const isDefault = flow.sourceRef?.default === flow;
  return [
    ['Condition', flow.conditionExpression?.body],
    ['Taken', isDefault ? 'When no condition holds' : 'By its button or its condition'],
  ];
}

export function describe(object: ModdleElement, formatDay: FormatDay): Map<string, string> {
  const texts = object.documentation?.map(({ text }: ModdleElement) => text);
  const foreign = [object, object.loopCharacteristics, object.eventDefinitions?.[0]]
    .flatMap((each) => (each ? bpmn.foreignSettingsOf(each) : []))
    .map(({ name, text }): Entry => [name, text || 'Set']);
  const entries: Entry[] = [
    ['Kind', kindOf(object)],
    ['Name', ownName(object)],
    ['Description', texts?.join('\n\n')],
    ...(isA(object, 'bpmn:Activity', 'bpmn:Gateway') ? stepEntries(object, formatDay) : []),
    ...(isA(object, 'bpmn:Activity') ? repetitionEntries(object.loopCharacteristics) : []),
    ...(isA(object, 'bpmn:FlowNode') ? eventEntries(object, formatDay) : []),
    ...(isA(object, 'bpmn:SequenceFlow') ? flowEntries(object) : []),
    ...describeForm(bpmn.formFieldsOf(object)),
    ...foreign,
  ];
  const described = new Map<string, string>();
  for (const [label, value] of entries) {
    const all = [described.get(label), value?.trim()].filter(Boolean);
    if (all.length) described.set(label, all.join('\n'));
  }
  return described;
}

/** The elements that one is tied to. They are compared by id, so renaming them changes nothing. */
export function tiesOf(object: ModdleElement): Map<string, ModdleElement | undefined> {
  const { $parent: parent } = object;
  const lanes = bpmn.contentsOf({ laneSets: parent.laneSets });
  return new Map([
    ['From', object.sourceRef],
    ['To', object.targetRef],
    ['Attached to', object.attachedToRef],
    ['Lane', lanes.findLast((lane) => lane.flowNodeRef?.includes(object))],
    ['Inside', isA(parent, 'bpmn:FlowElementsContainer') ? parent : undefined],
  ]);
}
