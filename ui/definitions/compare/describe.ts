/** An element's properties in users' words, so that two versions' can be set side by side. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import * as bpmn from '../../diagram/bpmn-reading';
import { describeTime } from '../../diagram/timing';
import { bpmnWord } from '../../diagram/translate';
import { t } from '../../locales/i18n';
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
  if (isA(object, 'bpmn:Participant')) return t('compare.pool');
  if (isA(object, 'bpmn:SequenceFlow')) return t('compare.flow');
  if (object.triggeredByEvent) return t('compare.eventSubProcess');
  const trigger = object.eventDefinitions?.[0]?.$type.replace('EventDefinition', '');
  const kind = trigger ? trigger + object.$type.replace('bpmn:', '') : object.$type;
  return bpmnWord(inWords(kind).replace(/(sub) /i, '$1-'));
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
    .map((login) => bpmn.STARTERS.value.find(({ value }) => value === login)?.label ?? login);
  const isAny = settingOf(step, 'signers').toLowerCase() === 'any';
  const outputs = bpmn.extensionsOf(step, 'espalier:Output');
  return [
    [t('common.workingDays'), settingOf(step, 'duration')],
    [t('common.estimate'), settingOf(step, 'estimate')],
    [t('common.role'), settingOf(step, 'role')],
    [t('compare.defaultAssignees'), assignee.startsWith('=') ? assignee : people.join(', ')],
    [
      t('compare.withSeveralAssignees'),
      isAny ? t('compare.theFirstPressDecides') : t('common.allMustSign'),
    ],
    [t('common.deadline'), describeTime(bpmn.deadlineOf(step), formatDay)],
    [t('compare.calledDefinition'), step.calledElement],
    ...describeAction(step),
    ...outputs.map(({ name, value }): Entry => [t('compare.outputName', { name }), value]),
  ];
}

function repetitionEntries(loop?: ModdleElement): Entry[] {
  if (!loop) return [[t('common.repeats'), t('common.no')]];
  if (isA(loop, 'bpmn:StandardLoopCharacteristics')) {
    return [
      [t('common.repeats'), t('common.inALoop')],
      [t('common.repeatWhile'), loop.loopCondition?.body],
      [t('common.mostTurns'), loop.loopMaximum?.toString()],
      [
        t('compare.conditionIsTested'),
        loop.testBefore ? t('compare.beforeEachTurn') : t('common.afterEachTurn'),
      ],
    ];
  }
  return [
    [
      t('common.repeats'),
      loop.isSequential ? t('compare.eachItemOneAfter') : t('compare.eachItemAllOnce'),
    ],
    [t('common.listOfItems'), settingOf(loop, 'collection')],
    [t('common.numberOfItems'), loop.loopCardinality?.body],
    [t('common.itemVariable'), settingOf(loop, 'item')],
    [t('compare.finishEarlyWhen'), loop.completionCondition?.body],
    [t('compare.collectResultsIn'), settingOf(loop, 'results')],
    [t('compare.resultOfEachItem'), settingOf(loop, 'result')],
  ];
}

function eventEntries(event: ModdleElement, formatDay: FormatDay): Entry[] {
  const definition = event.eventDefinitions?.[0] ?? event;
  const isTimer = isA(definition, 'bpmn:TimerEventDefinition');
  const interrupts =
    event.cancelActivity ?? (event.$parent.triggeredByEvent && event.isInterrupting);
  return [
    ...bpmn.NOTICES.map((notice): Entry => [
      t(`notices.${notice.type}`),
      bpmn.noticeName(definition[notice.reference], notice),
    ]),
    [t('common.correlationKey'), settingOf(event, 'correlationKey')],
    [t('common.fires'), isTimer ? describeTime(bpmn.timerOf(event, definition), formatDay) : ''],
    [t('common.condition'), definition.condition?.body],
    [t('common.link'), isA(definition, 'bpmn:LinkEventDefinition') ? definition.name : ''],
    [t('compare.interrupts'), interrupts ? t('common.yes') : t('common.no')],
  ];
}

function flowEntries(flow: ModdleElement): Entry[] {
  const isDefault = flow.sourceRef?.default === flow;
  return [
    [t('common.condition'), flow.conditionExpression?.body],
    [
      t('common.taken'),
      isDefault ? t('compare.whenNoConditionHolds') : t('compare.buttonCondition'),
    ],
  ];
}

export function describe(object: ModdleElement, formatDay: FormatDay): Map<string, string> {
  const texts = object.documentation?.map(({ text }: ModdleElement) => text);
  const foreign = [object, object.loopCharacteristics, object.eventDefinitions?.[0]]
    .flatMap((each) => (each ? bpmn.foreignSettingsOf(each) : []))
    .map(({ name, text }): Entry => [name, text || t('compare.set')]);
  const entries: Entry[] = [
    [t('common.kind'), kindOf(object)],
    [t('common.name'), ownName(object)],
    [t('common.description'), texts?.join('\n\n')],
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
    [t('common.from'), object.sourceRef],
    [t('common.to'), object.targetRef],
    [t('compare.attachedTo'), object.attachedToRef],
    [t('compare.lane'), lanes.findLast((lane) => lane.flowNodeRef?.includes(object))],
    [t('compare.inside'), isA(parent, 'bpmn:FlowElementsContainer') ? parent : undefined],
  ]);
}
