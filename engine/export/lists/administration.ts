import type { AuditEntry } from '../../audit/schemas.js';
import { type ListExport, number, text, time, word } from '../columns.js';

export const ADMINISTRATION = {
  audit: {
    route: '/audit',
    rows: ({ items }: { items: AuditEntry[] }) =>
      items.flatMap((entry) =>
        entry.changes.length ? entry.changes.map((change) => ({ ...entry, ...change })) : [entry],
      ),
    columns: [
      time('Time', 'at'),
      text('Person', 'person.name'),
      word('Act', 'act'),
      text('Subject', 'subject.name'),
      text('Area', 'area.name'),
      text('Field', 'field'),
      text('Before', 'before'),
      text('After', 'after'),
    ],
  },
  'mail-log': {
    route: '/mail-log',
    columns: [
      time('Queued', 'createdAt'),
      word('Kind', 'kind'),
      word('Status', 'status'),
      text('Recipients', 'recipients'),
      text('Subject', 'subject'),
      time('Sent', 'sentAt'),
      number('Attempts', 'attempts'),
      text('Error', 'error'),
    ],
  },
  'received-mail': {
    route: '/received-mail',
    columns: [
      time('Received', 'at'),
      text('Sender', 'sender'),
      text('Subject', 'subject'),
      word('Outcome', 'outcome'),
      text('Reason', 'reason'),
      text('Person', 'person.name'),
      text('Task', 'task.name'),
    ],
  },
  'scheduled-jobs': {
    route: '/scheduled-jobs',
    columns: [
      text('Name', 'name'),
      text('Purpose', 'purpose'),
      text('Owner', 'owner.name'),
      text('When', 'when'),
      text('Paused', 'isPaused'),
      time('Next run', 'nextAt'),
      time('Last run', 'lastRun.startedAt'),
      word('Its state', 'lastRun.state'),
      text('Its result', 'lastRun.result'),
    ],
  },
} satisfies Record<string, ListExport>;
