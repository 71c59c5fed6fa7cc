import { day, type ListExport, number, text, time } from '../columns.js';

export const TALK = {
  conversations: {
    route: '/conversations',
    columns: [
      text('Subject', 'subject'),
      text('With', 'others'),
      number('Other people', 'otherCount'),
      time('Last message', 'lastAt'),
    ],
  },
  boards: { route: '/boards', columns: [text('Name', 'name'), text('Owner', 'owner.name')] },
  news: {
    route: '/news',
    columns: [
      text('Title', 'title'),
      text('Author', 'author.name'),
      time('Published', 'at'),
      day('Last day', 'lastDay'),
      text('Text', 'text'),
    ],
  },
} satisfies Record<string, ListExport>;
