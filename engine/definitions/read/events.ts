import type { ProcessNode, Trigger } from '../../process/model.js';
import { dueTime } from '../../process/timers.js';
import { childrenOf, flag, idOf, inWords, labelOf, localId, reference } from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { refuseElement } from './unsupported.js';

type EventShape = Pick<ProcessNode, 'kind' | 'trigger' | 'attachedTo' | 'interrupting'>;

const MESSAGE: Trigger = { type: 'manual' };

function definitionsOf(event: XmlElement, root: XmlElement): XmlElement[] {
  return childrenOf(event).flatMap((child) => {
    if (child.name !== 'eventDefinitionRef')
      return child.name.endsWith('EventDefinition') ? [child] : [];
    return childrenOf(root).filter((shared) => idOf(shared) === localId(child.text));
  });
}

function isSoundTimer(trigger: Trigger): boolean {
  try {
    // Any instant serves: this only asks whether the value can be read, and ends within reason.
    const due = dueTime(trigger, new Date(0), 'UTC');
    return (
      !!due && due.getUTCFullYear() < 2200 && !('value' in trigger && trigger.value[0] === '-')
    );
  } catch {
    return false;
  }
}

function readTimer(event: XmlElement, definition: XmlElement, findings: Findings): Trigger {
  const time = childrenOf(definition).find(
    (child) => /^time/.test(child.name) && child.text.trim(),
  );
  if (time?.name === 'timeCycle') {
    refuseElement(event, 'timer cycle', findings);
    return MESSAGE;
  }
  const value = time?.text.trim() ?? '';
  const trigger: Trigger = { type: time?.name === 'timeDate' ? 'date' : 'duration', value };
  if (!isSoundTimer(trigger)) {
    findings.problem(
      idOf(event),
      'bad_timer',
      `The timer ${labelOf(event)} ${value ? `is set to “${value}”` : 'has no time'}. Give it a ` +
        'duration such as PT4H or P3D, or a date such as 2027-03-01T09:00.',
    );
  }
  return trigger;
}

export function readEvent(event: XmlElement, root: XmlElement, findings: Findings): EventShape {
  const definitions = definitionsOf(event, root);
  const [definition] = definitions;
  const type =
    definitions.length > 1
      ? 'multiple'
      : (definition?.name.replace('EventDefinition', '') ?? 'none');
  const warn = (text: string) =>
    findings.warning(idOf(event), 'manual_trigger', `${labelOf(event)} ${text}`);
  const attachment = {
    attachedTo: reference(event, 'attachedToRef'),
    interrupting: flag(event, 'cancelActivity', true),
  };

  switch (`${type} ${event.name}`) {
    case 'none startEvent':
      return { kind: 'start' };
    case 'message startEvent':
      warn('waits for no message: starting a project stands for it.');
      return { kind: 'start', trigger: MESSAGE };
    case 'none endEvent':
      return { kind: 'end' };
    case 'terminate endEvent':
      return { kind: 'terminate' };
    case 'none intermediateThrowEvent':
    case 'none intermediateCatchEvent':
      return { kind: 'marker' };
    case 'message intermediateCatchEvent':
      return { kind: 'catch', trigger: MESSAGE };
    case 'timer intermediateCatchEvent':
      return { kind: 'catch', trigger: definition && readTimer(event, definition, findings) };
    case 'timer boundaryEvent': {
      const trigger = definition && readTimer(event, definition, findings);
      return { kind: 'boundary', trigger, ...attachment };
    }
    case 'message boundaryEvent':
      return { kind: 'boundary', trigger: MESSAGE, ...attachment };
    case 'none boundaryEvent':
    case 'escalation boundaryEvent':
      warn('fires only by a project manager’s button, or through the API.');
      return { kind: 'boundary', trigger: MESSAGE, ...attachment };
    default:
      refuseElement(
        event,
        `${type.replace('compensate', 'compensation')} ${inWords(event.name)}`,
        findings,
      );
      return { kind: 'marker' };
  }
}
