import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import { BOARD_SIZE, COLOURS } from './paper.js';

const people = z.array(field.id).max(LIMITS.workgroupPeople);
const recipients = people.min(1, 'Choose somebody to send it to');
const longText = field.markdown.trim().min(1, 'Write something');
const shortText = field.comment.min(1, 'Write something');
const colour = z.enum(COLOURS);
const position = z.int().min(0).max(BOARD_SIZE);

export const Sent = z.object({
  leftOut: z.array(field.Named).describe('Recipients who can’t sign in, and so don’t get it'),
});

export const NewMessage = z.strictObject({ text: longText });
export const NewConversation = NewMessage.extend({ to: recipients, subject: field.name });
export const ConversationsQuery = PageQuery.extend({ archived: z.stringbool().default(false) });
export const ConversationEdit = z.strictObject({
  isArchived: z.boolean().optional().describe('For the caller, until the next message'),
  isRead: z.literal(true).optional(),
});

export const ConversationView = z
  .object({
    id: field.id,
    subject: z.string(),
    lastAt: field.instant,
    isUnread: z.boolean(),
    isArchived: z.boolean(),
    others: z.array(z.string()).describe('Their names; in a list, only the first few'),
    otherCount: z.int(),
  })
  .meta({ id: 'Conversation' });
export type ConversationView = z.output<typeof ConversationView>;

export const MessageView = z
  .object({ id: field.id, sender: field.Named.nullable(), text: z.string(), at: field.instant })
  .meta({ id: 'ConversationMessage' });

export const NewStickyNote = z.strictObject({
  to: recipients,
  text: shortText,
  colour: colour.default('yellow'),
});
export const StickyNoteView = MessageView.extend({ colour }).meta({ id: 'StickyNote' });

const board = {
  name: field.name,
  isOpen: z.boolean().describe('To everybody who can sign in'),
  memberIds: people,
};
export const NewBoard = z.strictObject({
  ...board,
  isOpen: board.isOpen.default(false),
  memberIds: people.default([]),
});
export const BoardEdit = z.strictObject({ ...board, ownerId: field.id }).partial();

export const BoardSummary = z
  .object({ id: field.id, name: z.string(), isOpen: z.boolean(), owner: field.Named.nullable() })
  .meta({ id: 'BoardSummary' });

export const NewBoardNote = z.strictObject({
  text: shortText,
  colour: colour.default('yellow'),
  x: position.default(0),
  y: position.default(0),
});
export const BoardNoteEdit = z
  .strictObject({
    ...{ text: shortText, colour, x: position, y: position },
    revision: z.int().describe('Refuses the edit if the text has changed since'),
  })
  .partial();

export const BoardNoteView = z
  .object({
    ...{ id: field.id, text: z.string(), colour, x: z.int(), y: z.int(), revision: z.int() },
    author: field.Named.nullable(),
    layer: z.int().describe('The one that was touched last lies on top, with the highest'),
  })
  .meta({ id: 'BoardNote' });

export const BoardView = BoardSummary.extend({
  members: z.array(field.Named),
  notes: z.array(BoardNoteView),
  canManage: z.boolean(),
}).meta({ id: 'Board' });

const news = {
  title: field.name,
  text: longText,
  lastDay: field.day.nullable().describe('After it, only those who may publish see it'),
};
export const NewNews = z.strictObject({
  ...news,
  lastDay: news.lastDay.default(null),
  areaId: field.id.nullable().default(null).describe('For its members; null for everybody'),
  notifies: z.boolean().default(false).describe('Also tells each reader, by inbox and mail'),
});
export const NewsEdit = z.strictObject(news).partial();

export const NewsView = z
  .object({
    ...{ id: field.id, title: z.string(), text: z.string(), at: field.instant },
    lastDay: field.day.nullable(),
    areaId: field.id.nullable(),
    author: field.Named.nullable(),
    isOver: z.boolean(),
    canEdit: z.boolean(),
  })
  .meta({ id: 'News' });
