import type { Notice, ProcessNode, Trigger } from '../../process/model.js';
import { childrenOf, flag, idOf, inWords, localId, nameOf, reference } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import { readNotice } from './notices.js';
import type { Reading } from './reading.js';
import { readTimer } from './timer.js';

type EventShape = Pick<ProcessNode, 'kind' | 'trigger' | 'throws' | 'attachedTo' | 'interrupting'>;

const NOTICES = ['message', 'signal', 'error', 'escalation'];
const TIMES = { timeDuration: 'duration', timeDate: 'date', timeCycle: 'cycle' } as const;

function definitionsOf({ element, root }: Reading): XmlElement[] {
  return childrenOf(element).flatMap((child) => {
    if (child.name !== 'eventDefinitionRef')
      return child.name.endsWith('EventDefinition') ? [child] : [];
    return childrenOf(root).filter((shared) => idOf(shared) === localId(child.text));
  });
}

const typeOf = (definition: XmlElement) => definition.name.replace('EventDefinition', '');

/** The name that joins a link's two ends; undefined for any other element. */
export function linkOf(reading: Reading): string | undefined {
  const link = definitionsOf(reading).find((definition) => typeOf(definition) === 'link');
  return link && (nameOf(link) || nameOf(reading.element)).toLowerCase();
}

function byHand(reading: Reading, why: string): Trigger {
  const how =
    reading.element.name === 'startEvent'
      ? 'so somebody has to start it'
      : 'so only a project manager’s button or the API fires it';
  reading.warning('manual_trigger', `${reading.label} ${why}, ${how}.`);
  return { type: 'manual' };
}

function triggerOf(reading: Reading, definition: XmlElement | undefined): Trigger | undefined {
  const type = definition ? typeOf(definition) : 'none';
  if (!definition) return byHand(reading, 'has no trigger');
  if (NOTICES.includes(type)) return readNotice(reading, type as Notice['type'], definition);
  if (type === 'timer') {
    const time = childrenOf(definition).find((child) => child.name in TIMES && child.text.trim());
    if (!time) return byHand(reading, 'is a timer with no time');
    return readTimer(reading, TIMES[time.name as keyof typeof TIMES], time.text, 'timer');
  }
  if (type !== 'conditional') return undefined;
  const condition = reading.condition(childrenOf(definition, 'condition')[0]);
  if (!condition) return byHand(reading, 'has no condition that can be read as FEEL');
  reading.variables.push(...condition.variables);
  return { type: 'condition', value: condition.feel };
}

function shapeOf(reading: Reading, definition?: XmlElement): EventShape | undefined {
  const { element } = reading;
  const type = definition ? typeOf(definition) : 'none';
  const caught = (shape: EventShape, always = false): EventShape | undefined => {
    const trigger = triggerOf(reading, definition);
    const interrupts = always && trigger?.type === 'error';
    return trigger && { ...shape, trigger, ...(interrupts && { interrupting: true }) };
  };
  const thrown = (kind: 'end' | 'marker'): EventShape | undefined => {
    if (!definition) return { kind };
    if (!NOTICES.includes(type)) return undefined;
    return { kind, throws: readNotice(reading, type as Notice['type'], definition) };
  };

  if (type === 'link' && element.name.startsWith('intermediate')) return { kind: 'marker' };
  switch (element.name) {
    case 'startEvent':
      if (!definition) return { kind: 'start' };
      return caught({ kind: 'start', interrupting: flag(element, 'isInterrupting', true) }, true);
    case 'endEvent':
      return type === 'terminate' ? { kind: 'terminate' } : thrown('end');
    case 'intermediateThrowEvent':
      return thrown('marker');
    case 'intermediateCatchEvent':
      return definition ? caught({ kind: 'catch' }) : { kind: 'marker' };
    case 'boundaryEvent': {
      const attachedTo = reference(element, 'attachedToRef');
      const interrupting = flag(element, 'cancelActivity', true);
      return caught({ kind: 'boundary', attachedTo, interrupting }, true);
    }
    default:
      return undefined;
  }
}

export function readEvent(reading: Reading): EventShape {
  const definitions = definitionsOf(reading);
  const shape = definitions.length > 1 ? undefined : shapeOf(reading, definitions[0]);
  if (shape) return shape;
  const type = definitions.length > 1 ? 'multiple' : definitions.map(typeOf).join();
  reading.refuse(`${type.replace('compensate', 'compensation')} ${inWords(reading.element.name)}`);
  return { kind: 'marker' };
}
