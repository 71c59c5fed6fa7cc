/** Lists, groups and to-dos become tasks; messages and comments become posts in their diaries. */
import { dayAt, earlierDay } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import { Losses } from '../exchange/losses.js';
import { newRow, type Outline, type Row } from '../exchange/outline.js';
import { textOfHtml } from '../intake/read/html.js';
import { LIMITS } from '../limits.js';
import { clipped, storableText } from '../text.js';
import { CARRIED_TOOLS, type Item, keyOf, type Kind, type Page, TOP } from './pages.js';

export interface Said {
  personId: string | null;
  text: string;
  at: string;
}

const byTime = (a: Item, b: Item) => Date.parse(a.created_at) - Date.parse(b.created_at);

const nameOf = (item: Item) => item.subject ?? item.name ?? item.title ?? item.content ?? '';

class Converter {
  readonly rows: Row[] = [];
  /** Each is a post and its replies. */
  readonly threads: { key: string; posts: Said[] }[] = [];
  readonly losses = new Losses();
  private readonly pages;
  private readonly seen = new Set<string>();

  constructor(
    pages: Page[],
    private readonly people: Map<string, string>,
    private readonly timeZone: string,
  ) {
    this.pages = groupBy(pages, (page) => `${page.kind} ${page.parent}`);
  }

  /** Each once: an item comes twice when its list changes between two pages. */
  private take(kind: Kind, parent: string, name: string): Item[] {
    return (this.pages.get(`${kind} ${parent}`) ?? []).flatMap(({ items, problem }) => {
      if (problem) this.losses.add(`${problem} Parts of these are missing`, name);
      return (items ?? []).filter(
        (item) => !this.seen.has(keyOf(item)) && this.seen.add(keyOf(item)),
      );
    });
  }

  private text(html: string | null | undefined, name: string): string {
    if (/<bc-attachment(?![^<>]{0,2000}mention)/.test(html ?? ''))
      this.losses.add('Attached files are left out', name);
    return storableText(textOfHtml(html ?? '')).trim();
  }

  private said(item: Item, name: string): Said {
    const personId = this.people.get(item.creator?.id ?? '') ?? null;
    const text = [
      !personId && item.creator && `${item.creator.name} wrote in Basecamp:`,
      item.subject && `**${item.subject.trim()}**`,
      this.text(item.content, name),
    ]
      .filter(Boolean)
      .join('\n\n');
    if (text.length > LIMITS.markdownCharacters) this.losses.add('Long posts are cut', name);
    return { personId, text: clipped(text, LIMITS.markdownCharacters) || '…', at: item.created_at };
  }

  private comments(item: Item): Said[] {
    const comments = this.take('comments', keyOf(item), nameOf(item)).sort(byTime);
    return comments.map((comment) => this.said(comment, nameOf(item)));
  }

  private createdOn = (item: Item) => dayAt(new Date(item.created_at), this.timeZone);

  private addRow(item: Item, level: number): Row {
    const [key, name] = [keyOf(item), nameOf(item)];
    const end = item.due_on ?? item.starts_on ?? this.createdOn(item);
    const assignments = (item.assignees ?? []).map((person) => {
      if (!this.people.has(person.id))
        this.losses.add('Assignments of people who aren’t mapped are left out', person.name);
      return { resource: person.id, minutes: null };
    });
    const row = newRow({
      ...{ key, name, level, end, assignments },
      start: earlierDay(item.starts_on ?? end, end),
      notes: this.text(item.description, name),
      progress: item.completed ? 100 : 0,
    });
    this.rows.push(row);
    const posts = this.comments(item);
    if (posts.length) this.threads.push({ key, posts });
    return row;
  }

  private addParts(holder: Row, level: number): void {
    const before = this.rows.length;
    const todos = this.take('todos', holder.key, holder.name);
    todos.sort((a, b) => Number(!!a.completed) - Number(!!b.completed));
    for (const todo of todos) this.addRow(todo, level);
    for (const list of level > LIMITS.treeDepth ? [] : this.take('lists', holder.key, holder.name))
      this.addParts(this.addRow(list, level), level + 1);
    // A list has no days of its own.
    if (this.rows.length > before) Object.assign(holder, { start: null, end: null });
  }

  project(project: Item): Row {
    const name = nameOf(project);
    const start = this.createdOn(project);
    const top = newRow({ key: TOP, name, level: 0, notes: project.description ?? '', start });
    this.take('tool', TOP, name);
    this.addParts(top, 1);
    for (const message of this.take('messages', TOP, name).sort(byTime)) {
      const posts = [this.said(message, nameOf(message)), ...this.comments(message)];
      this.threads.push({ key: TOP, posts });
    }
    for (const { name: tool, title, enabled } of project.dock ?? []) {
      if (enabled && !CARRIED_TOOLS.includes(tool))
        this.losses.add('These tools are left out', title);
    }
    return top;
  }
}

/** `people` has Espalier's ids by Basecamp's. */
export function convert(project: Item, pages: Page[], people: Map<string, string>, zone: string) {
  const converter = new Converter(pages, people, zone);
  const top = converter.project(project);
  const { rows, threads, losses } = converter;
  const outline: Outline = {
    top,
    rows,
    links: [],
    resources: [],
    calendar: null,
    warnings: losses.lines,
  };
  return { outline, threads };
}
