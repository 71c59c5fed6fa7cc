import type { z } from 'zod';
import type { ProcessView } from '../../projects/schemas.js';
import { amount, day, type ListExport, number, text, time, word } from '../columns.js';
import { OF_A_TASK } from './plans.js';

export const PROCESSES = {
  steps: {
    route: '/steps',
    columns: [
      text('Project', 'projectName'),
      text('Step', 'name'),
      number('Pass', 'pass'),
      day('End', 'end'),
      time('Due', 'dueAt'),
      word('Yours as', 'actsAs'),
      text('Signers', 'signers.name'),
      text('Handed over by', 'handover.person'),
      text('Their comment', 'handover.comment'),
    ],
  },
  approvals: {
    route: '/approvals',
    columns: [
      word('Kind', 'kind'),
      word('State', 'state'),
      text('Task', 'task.name'),
      day('Week', 'week'),
      day('Start asked for', 'edit.start'),
      day('End asked for', 'edit.end'),
      amount('Budget asked for', 'amount'),
      text('Asked by', 'requester.name'),
      time('Asked', 'createdAt'),
      text('Reason', 'reason'),
      text('Waits for', 'waitsFor'),
      text('Decided by', 'decider.name'),
      text('Comment', 'comment'),
    ],
  },
  definitions: {
    route: '/definitions',
    columns: [
      text('Name', 'name'),
      text('Key', 'key'),
      number('Version', 'version'),
      text('Description', 'description'),
      time('Published', 'publishedAt'),
      text('Retired', 'isRetired'),
      number('Open projects', 'openProjects'),
    ],
  },
  processes: {
    route: '/processes',
    holder: 'task',
    columns: [
      ...OF_A_TASK,
      text('Definition', 'definition.name'),
      number('Version', 'definition.version'),
      text('First open steps', 'openSteps'),
      number('Incidents', 'incidents'),
    ],
  },
  incidents: {
    route: '/processes/:id',
    rows: ({ incidents }: z.output<typeof ProcessView>) => incidents,
    columns: [
      text('Action', 'name'),
      time('Failed', 'at'),
      number('Attempts', 'attempts'),
      text('Code', 'code'),
      text('Message', 'message'),
    ],
  },
  timeline: {
    route: '/processes/:id/timeline',
    columns: [
      time('Time', 'at'),
      word('Type', 'type'),
      text('What happened', 'text'),
      text('Person', 'person'),
      text('Button', 'button'),
      text('Comment', 'comment'),
    ],
  },
  migrations: {
    route: '/migrations',
    columns: [
      text('Definition', 'name'),
      number('From version', 'from'),
      number('To version', 'to'),
      text('Started by', 'person'),
      time('Started', 'createdAt'),
      number('Waiting', 'waiting'),
      number('Migrated', 'migrated'),
      number('Refused', 'refused'),
    ],
  },
} satisfies Record<string, ListExport>;
