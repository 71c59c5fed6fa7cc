import { Temporal } from 'temporal-polyfill';
import { attribute, BPMN, childrenOf, nameOf, setting } from '../bpmn.js';
import { plainCycle } from './cycles.js';
import type { FileIndex } from './file-index.js';
import { type Foreign, isExpression, newElement } from './foreign.js';
import { hasJuel } from './juel/parse.js';
import { readSpokenTime } from './spoken-time.js';

function isDeadline(text: string): boolean {
  try {
    if (!/^P/i.test(text))
      return Temporal.PlainDateTime.from(text.replace(/Z(\[.*)?$/i, '')).year < 2200;
    return Temporal.Duration.from(text).total({ unit: 'years', relativeTo: '2000-01-01' }) < 100;
  } catch {
    return false;
  }
}

export function carryDue(step: Foreign): void {
  const [schedule] = step.takeAll('taskSchedule');
  const given = (name: string) => step.take(name) || (schedule ? attribute(schedule, name) : '');
  const [due, followUp] = [given('dueDate'), given('followUpDate')];
  if (followUp) step.lose('follow-up date', followUp);
  if (!due || setting(step.element, 'due')) return;
  if (isExpression(due)) {
    const feel = step.feel(due, 'due date');
    if (feel) step.set('due', `=${feel}`);
  } else if (isDeadline(due)) {
    step.set('due', due);
  } else {
    step.lose('due date', due);
  }
}

/** Puts a timer's JUEL into FEEL, and gives one with no time the time that its name says. */
export function carryTimer(event: Foreign, file: FileIndex, startsTheProcess: boolean): void {
  for (const timer of childrenOf(event.element, 'timerEventDefinition')) {
    const time = childrenOf(timer).find((each) => /^time/.test(each.name) && each.text.trim());
    if (time?.name === 'timeCycle') time.text = plainCycle(time.text.trim(), event, file.isZeebe);
    for (const [key, value] of time?.attributes ?? []) {
      if (key.endsWith('}endDate')) event.lose('end date', value);
    }
    const text = time?.text.trim() ?? '';
    if (time && hasJuel(text) && !text.startsWith('=')) {
      const feel = event.feel(text, 'time');
      time.text = feel ? `=${feel}` : '';
    }
    const spoken = !text && !startsTheProcess && readSpokenTime(nameOf(event.element));
    if (!spoken) continue;
    timer.children = [newElement(BPMN, 'timeDuration', spoken.duration)];
    if (spoken.isWorking) event.set('workingDays', 'true');
    event.warn(`has no time, so it waits as its name says: ${spoken.duration}.`, 'time_from_name');
  }
}
