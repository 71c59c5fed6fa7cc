import { shortened } from '../dialects/foreign.js';
import { readSpokenTime } from '../dialects/spoken-time.js';
import { readExpression } from '../read/condition.js';
import { escaped, tag } from '../xml/write.js';
import type { Diagram, Shape } from './diagram.js';

interface DueDate {
  tag: 'timeDuration' | 'timeDate';
  value: string;
  isWorking: boolean;
}

/** Reads `2 business days`, `#{date}` or `#{date} + 2 days`, and warns of anything else. */
export function readDueDate(text: string, owner: Shape, diagram: Diagram): DueDate | undefined {
  const [, base, sign = '+', span = ''] = /^([#$]\{[^}]*\})?\s*([+-])?(.*)$/s.exec(text) ?? [];
  const spoken = readSpokenTime(span);
  const date = base && readExpression(base)?.feel;
  const isWorking = !base && !!spoken?.isWorking && /^P\d+D$/.test(spoken.duration);
  if (base ? !date || (span && !spoken) : !spoken || sign === '-') {
    diagram.warn(owner, `has the due date “${shortened(text)}”, which can’t be read.`);
    return undefined;
  }
  if (spoken?.isWorking && !isWorking) {
    diagram.warn(owner, `counts “${shortened(text)}” by the clock, not in working time.`);
  }
  if (!date) return { tag: 'timeDuration', value: spoken?.duration ?? '', isWorking };
  const shifted = spoken && `date and time(${date}) ${sign} duration("${spoken.duration}")`;
  return { tag: 'timeDate', value: `=${shifted ?? date}`, isWorking };
}

/** A timer that takes a transition is a boundary event. */
export function addTimer(host: Shape, dueDate: string, diagram: Diagram): Shape {
  const timer = diagram.addBeside(host, 'boundaryEvent', 'timer', shortened(dueDate));
  const due = readDueDate(dueDate, host, diagram);
  const time = due && tag(due.tag, { 'xsi:type': 'tFormalExpression' }, escaped(due.value));
  timer.attachedTo = host;
  timer.definition = tag('timerEventDefinition', {}, time);
  if (due?.isWorking) timer.attributes['espalier:workingDays'] = 'true';
  return timer;
}
