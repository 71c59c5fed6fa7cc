import { invalid } from '../../refusal.js';
import { task } from './task.js';
import type { Verb } from './verb.js';

const notTaken = (word: string, things: string): Verb => ({
  word,
  run: () =>
    Promise.reject(
      invalid('verb_not_taken', `This Espalier doesn’t take ${things} by mail.\n${usage()}`),
    ),
});

export const VERBS: Verb[] = [task, notTaken('ISSUE', 'issues'), notTaken('TO-DO', 'to-dos')];

export const usage = (): string => VERBS.flatMap((verb) => verb.usage ?? []).join('\n');
