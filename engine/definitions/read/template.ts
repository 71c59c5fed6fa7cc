import { LIMITS } from '../../limits.js';
import type { TaskTemplate } from '../../process/model.js';
import { documentationOf, ESPALIER, setting } from '../bpmn.js';
import type { Reading } from './reading.js';
import { readTimer } from './timer.js';

const ATTRIBUTES = 'duration estimate role signers assignee due workingDays action correlationKey';

function workingDays(text: string): number | undefined {
  const days = Number(/^(\d+)\s*d?$/i.exec(text)?.[1]);
  return days >= 1 && days <= LIMITS.durationDays ? days : undefined;
}

function minutes(text: string): number | undefined {
  const [, hours, rest] = /^(\d{1,5}):([0-5]\d)$/.exec(text) ?? [];
  if (hours) return Number(hours) * 60 + Number(rest);
  const [, amount, unit] = /^(\d{1,5}(?:[.,]\d{1,2})?)\s*([hm]?)$/i.exec(text) ?? [];
  if (!amount) return undefined;
  return Math.round(Number(amount.replace(',', '.')) * (unit?.toLowerCase() === 'm' ? 1 : 60));
}

const signers = (text: string) => (['all', 'any'] as const).find((s) => s === text.toLowerCase());

/** Of a flow. It changes nothing in how a process runs, so a wrong one is only warned of. */
export function readProbability(reading: Reading): { probability?: number } {
  const text = setting(reading.element, 'probability');
  if (!text) return {};
  const [, number = '', sign] = /^(\d{1,3}(?:[.,]\d+)?)\s*(%?)$/.exec(text) ?? [];
  const value = parseFloat(number.replace(',', '.'));
  if (value <= 100) return { probability: !sign && value < 1 ? value : value / 100 };
  const message = `The probability of ${reading.label} is “${text}”, which is ignored. Write a percentage, such as 30%.`;
  reading.warning('bad_probability', message);
  return {};
}

/** Reads the `espalier:` attributes of an element that becomes a task. */
export function readTemplate(reading: Reading, laneRole: string | null): TaskTemplate {
  const { element, label } = reading;
  const own = (name: string) => setting(element, name);
  const read = <T>(name: string, parse: (text: string) => T | undefined, expected: string) => {
    if (!own(name)) return undefined;
    const value = parse(own(name));
    if (value === undefined) {
      reading.problem(
        'bad_attribute',
        `The ${name} of ${label} is “${own(name)}”. Write ${expected}.`,
      );
    }
    return value;
  };
  for (const key of element.attributes.keys()) {
    const [, name] = key.split(`{${ESPALIER}}`);
    if (name && !ATTRIBUTES.split(' ').includes(name)) {
      const message = `${label} has the unknown setting espalier:${name}, which is ignored.`;
      reading.warning('unknown_attribute', message);
    }
  }
  const isComputed = (name: string) => own(name).startsWith('=');
  const computed = (name: string) =>
    isComputed(name) ? reading.expression(own(name), name, 'text') : undefined;
  const literal = (name: string) => (isComputed(name) ? '' : own(name));
  const [assigneesFrom, roleFrom] = [computed('assignee'), computed('role')];
  return {
    description: documentationOf(element),
    duration: read('duration', workingDays, `working days, from 1 to ${LIMITS.durationDays}`) ?? 1,
    estimateMinutes: read('estimate', minutes, 'hours, such as 1:30, 1.5 or 90m') ?? null,
    role: literal('role') || laneRole,
    signers: read('signers', signers, 'all or any') ?? 'all',
    assignees: literal('assignee')
      .split(/[\s,]+/)
      .filter(Boolean),
    ...(assigneesFrom && { assigneesFrom }),
    ...(roleFrom && { roleFrom }),
    ...(own('due') && { due: readTimer(reading, 'duration', own('due'), 'deadline') }),
  };
}
