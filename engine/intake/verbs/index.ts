import { issue, toDo } from './issue.js';
import { task } from './task.js';
import type { Verb } from './verb.js';

export const VERBS: Verb[] = [task, issue, toDo];

export const usage = (): string => VERBS.map((verb) => verb.usage).join('\n');
