/** What is kept of Basecamp's answers, and which pages each of them leads to. */
import { z } from 'zod';
import * as field from '../fields.js';
import { storableText } from '../text.js';

const text = z.string().transform(storableText);
const url = text.pipe(z.string().max(1000)).nullish();
const id = z.union([z.number(), text]).transform(String);

export const Person = z.object({ id, name: text, email_address: text.nullish() });

/** Basecamp's “recordings” share their fields, so one shape reads them all. */
export const Item = z.object({
  id,
  url,
  name: text.nullish(),
  title: text.nullish(),
  subject: text.nullish(),
  /** A to-do's name, and the HTML of a message or a comment. */
  content: text.nullish(),
  description: text.nullish(),
  created_at: field.instant.refine((at) => at >= '1971' && at < '2199'),
  starts_on: field.day.nullish().catch(null),
  due_on: field.day.nullish().catch(null),
  completed: z.boolean().nullish(),
  creator: Person.nullish(),
  assignees: z.array(Person).nullish(),
  comments_count: z.number().nullish(),
  dock: z.array(z.object({ name: text, title: text, enabled: z.boolean(), url })).nullish(),
  ...{ comments_url: url, todolists_url: url, groups_url: url, todos_url: url, messages_url: url },
});
export type Item = z.output<typeof Item>;

export type Kind = 'project' | 'tool' | 'lists' | 'todos' | 'messages' | 'comments';

export interface Lead {
  kind: Kind;
  url: string;
  /** The key of the item that the page's items belong to. */
  parent: string;
}

export interface Page extends Lead {
  id: number;
  projectId: string;
  /** Null until it is fetched. */
  items: Item[] | null;
  problem: string | null;
}

export const TOP = 'project';
export const CARRIED_TOOLS = ['todoset', 'message_board'];

/** Basecamp's own ids may be too large for a number to tell apart. */
export const keyOf = (item: Item): string => item.url ?? item.id;

export function itemsIn(json: unknown): Item[] | undefined {
  return z.array(Item).safeParse(Array.isArray(json) ? json : [json]).data;
}

export function leadsOf(kind: Kind, item: Item): Lead[] {
  const parent = kind === 'project' || kind === 'tool' ? TOP : keyOf(item);
  const tools = item.dock?.filter((tool) => tool.enabled && CARRIED_TOOLS.includes(tool.name));
  const { todos_url: todos } = item;
  const leads: [Kind, string | null | undefined][] = [
    ...(tools ?? []).map((tool): [Kind, Item['url']] => ['tool', tool.url]),
    ['lists', item.todolists_url],
    ['todos', todos],
    // Unless asked for, those that are done are held back.
    ['todos', todos && `${todos}${todos.includes('?') ? '&' : '?'}completed=true`],
    ['lists', item.groups_url],
    ['messages', item.messages_url],
    ['comments', item.comments_count ? item.comments_url : null],
  ];
  return leads.flatMap(([next, address]) =>
    address ? [{ kind: next, url: address, parent }] : [],
  );
}
