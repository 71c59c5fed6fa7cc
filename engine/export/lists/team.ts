import type { OccurrenceView } from '../../agenda/schemas.js';
import { addDays } from '../../calendar/days.js';
import {
  amount,
  day,
  hours,
  type ListExport,
  number,
  optional,
  text,
  time,
  word,
} from '../columns.js';

/** To a reader, whole days end with their last, and not with the one after it. */
const withLastDay = (event: OccurrenceView) =>
  event.allDay ? { ...event, end: addDays(event.end, -1) } : event;

export const TEAM = {
  issues: {
    route: '/issues',
    holder: 'issue',
    columns: [
      number('Number', 'number'),
      text('Title', 'title'),
      text('Status', 'status'),
      word('Severity', 'severity'),
      text('Type', 'type.name'),
      text('Task', 'task.name'),
      text('Assignee', 'assignee.name'),
      text('Requester', 'requester.name'),
      optional(text('Mailed by', 'outsider.address')),
      day('Due', 'due'),
      hours('Estimate', 'estimateMinutes'),
      hours('Remaining', 'remainingMinutes'),
      text('Tags', 'tags'),
      time('Filed', 'createdAt'),
      time('Closed', 'closedAt'),
      text('Description', 'description'),
    ],
  },
  people: {
    route: '/people',
    holder: 'resource',
    asks: { details: 'true' },
    columns: [
      text('Name', 'name'),
      word('Kind', 'kind'),
      text('Job title', 'jobTitle'),
      text('Email', 'email'),
      text('Other emails', 'contacts.email'),
      text('Phones', 'contacts.phone'),
      text('Mobiles', 'contacts.mobile'),
      text('Addresses', 'contacts.address'),
      text('Company or department', 'parentName'),
      text('Manager', 'managerName'),
      text('Tags', 'tags'),
      ...[
        text('Login', 'login'),
        amount('Hourly cost', 'hourlyCost'),
        number('Hours per day', 'hoursPerDay'),
        text('Roles', 'roles'),
        text('Administrator', 'isAdmin'),
        text('Hidden', 'isHidden'),
        text('Disabled', 'isDisabled'),
      ].map(optional),
    ],
  },
  documents: {
    route: '/documents',
    columns: [
      text('Title', 'title'),
      word('Kind', 'kind'),
      text('Belongs to', 'holder.name'),
      text('File name', 'newest.name'),
      number('Bytes', 'newest.size'),
      text('Address', 'newest.url'),
      number('Version', 'newest.number'),
      time('Changed', 'newest.at'),
      text('Changed by', 'newest.person.name'),
      text('Locked by', 'lockedBy.name'),
    ],
  },
  'protocol-numbers': {
    route: '/protocols/:id/numbers',
    columns: [
      text('Number', 'text'),
      text('For', 'subject'),
      text('Taken by', 'person.name'),
      time('Taken', 'at'),
    ],
  },
  agenda: {
    route: '/agenda',
    rows: ({ items }: { items: OccurrenceView[] }) => items.map(withLastDay),
    columns: [
      text('Title', 'title'),
      time('Start', 'start'),
      time('End', 'end'),
      text('All day', 'allDay'),
      word('Type', 'type'),
      text('Place', 'place'),
      text('People', 'people.name'),
    ],
  },
  meetings: {
    route: '/meetings',
    columns: [text('Title', 'title'), time('Held', 'at'), text('Place', 'place')],
  },
  notifications: {
    route: '/notifications',
    columns: [
      time('Time', 'at'),
      text('Title', 'title'),
      text('Project', 'project.name'),
      text('By', 'actor.name'),
      text('Text', 'text'),
      text('Details', 'lines.text'),
      text('Read', 'isRead'),
    ],
  },
} satisfies Record<string, ListExport>;
