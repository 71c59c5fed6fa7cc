/** Turns a file into issues, with all that is wrong with it. It stores nothing. */
import { LIMITS } from '../../limits.js';
import { invalid } from '../../refusal.js';
import { dayReader } from '../../tables/days.js';
import { readCellEffort, unitIn } from '../../tables/efforts.js';
import { readTable, type Table } from '../../tables/read.js';
import { type Row, tooLarge } from '../../tables/rows.js';
import { clipped } from '../../text.js';
import { Unreadable } from '../../typed/unreadable.js';
import { joinedTags } from '../rules.js';
import type { ImportField } from './fields.js';
import type { ImportOptions } from './schemas.js';
import { type Company, valueFinders } from './values.js';
import { isBlank, knowsHeader, mapColumns, sourceOf } from './vocabulary.js';

const NAMED_IN_A_WARNING = 10;

function listed(words: Iterable<string>): string {
  const all = [...new Set(words)];
  const shown = all.slice(0, NAMED_IN_A_WARNING).map((word) => `“${clipped(word, 60)}”`);
  const more = all.length - shown.length;
  return shown.join(', ') + (more ? ` and ${more} more` : '');
}

function within(text: string, most: number, what: string): string {
  if (text.length <= most) return text;
  throw new Unreadable(`${what} takes up to ${most.toLocaleString('en')} characters. Shorten it.`);
}

function* cellsOf({ rows }: Table) {
  for (const { cells } of rows) yield* cells;
}

function fieldsOf({ headers }: Table, columns?: string): (ImportField | null)[] {
  if (columns === undefined) return mapColumns(headers);
  const given = columns.split(',') as (ImportField | '')[];
  if (given.slice(headers.length).some(Boolean)) {
    throw invalid('too_many_columns', `The file has only ${headers.length} columns to map.`);
  }
  return headers.map((_, at) => given[at] || null);
}

export function readIssues(bytes: Buffer, company: Company, options: ImportOptions = {}) {
  const table = readTable(bytes, knowsHeader, options);
  const { headers, rows } = table;
  if (rows.length > LIMITS.issuesPerImport) throw tooLarge(LIMITS.issuesPerImport, 'issues');
  const [fields, source] = [fieldsOf(table, options.columns), sourceOf(headers)];
  const find = valueFinders(company, options);
  const readDay = dayReader(cellsOf(table), options.dateOrder);
  const faults = [...table.faults];
  const [strangers, otherTypes] = [new Set<string>(), new Set<string>()];
  const tagColumns = fields.flatMap((field, at) => (field === 'tags' ? at : []));

  function readMinutes(cell: string, header: string): number {
    const unit = unitIn(header) ?? (source === 'Jira' ? 'seconds' : 'hours');
    const minutes = readCellEffort(cell, unit, company.hoursPerDay);
    if (minutes <= LIMITS.effortHours * 60) return minutes;
    throw new Unreadable(`An effort is at most ${LIMITS.effortHours.toLocaleString('en')} hours.`);
  }

  function readPerson(cell: string) {
    const person = find.person(cell);
    if (!person) strangers.add(cell);
    return person;
  }

  function issueIn({ number, cells }: Row) {
    const fault = (at: number, message: string) =>
      void faults.push({ row: number, column: headers[at] ?? '', message });
    function valueAt<T>(at: number, read: (cell: string, header: string) => T, isText = false) {
      const cell = cells[at];
      try {
        return !cell || (!isText && isBlank(cell)) ? undefined : read(cell, headers[at] ?? '');
      } catch (error) {
        if (error instanceof Unreadable) return fault(at, error.message);
        throw error;
      }
    }
    const value = <T>(field: ImportField, read: (cell: string, header: string) => T) =>
      valueAt(fields.indexOf(field), read, field === 'title' || field === 'description');

    const tags: string[] = [];
    const addTags = (words: string[]) => {
      tags.push(...words.map((word) => within(word, LIMITS.nameCharacters, 'A tag')));
      if (new Set(tags.map((tag) => tag.toLowerCase())).size <= LIMITS.tagsPerTask) return;
      tags.length = 0;
      throw new Unreadable(`An issue takes up to ${LIMITS.tagsPerTask} tags.`);
    };
    const split = (cell: string) => cell.split(/[,;\n]/, 100).flatMap((tag) => tag.trim() || []);
    for (const at of tagColumns) valueAt(at, (cell) => addTags(split(cell)));
    const type = value('type', (word) => {
      const known = find.type(word);
      if (known) return known;
      otherTypes.add(word);
      return void addTags([word]);
    });
    const titleAt = fields.indexOf('title');
    if (titleAt >= 0 && !cells[titleAt]) fault(titleAt, 'The title is missing.');
    const title = value('title', (cell) =>
      within(cell.replace(/\s+/g, ' '), LIMITS.issueTitleCharacters, 'A title'),
    );
    return {
      ...{ row: number, title: title ?? '', type, tags: joinedTags([{ tags }]) },
      description: value('description', (cell) =>
        within(cell, LIMITS.markdownCharacters, 'A description'),
      ),
      status: value('status', find.status),
      severity: value('severity', find.severity) ?? 'normal',
      assignee: value('assignee', readPerson),
      requester: value('requester', readPerson),
      estimateMinutes: value('estimate', readMinutes) ?? null,
      remainingMinutes: value('remaining', readMinutes) ?? null,
      due: value('due', readDay) ?? null,
      created: value('created', readDay),
      closed: value('closed', readDay),
    };
  }

  const issues = rows.map(issueIn);
  const columns = headers.map((header, at) => ({
    header,
    example: clipped(rows.find(({ cells }) => cells[at])?.cells[at] ?? '', 100),
    field: fields[at] ?? null,
  }));
  const leftOut = columns.filter(({ field, example }) => !field && example).map((it) => it.header);
  const warnings = [
    ...table.warnings,
    leftOut.length && `These columns are left out: ${listed(leftOut)}.`,
    otherTypes.size && `These are no types here, and become tags: ${listed(otherTypes)}.`,
    strangers.size && `These fit no one person here, and are left out: ${listed(strangers)}.`,
  ].filter((warning) => typeof warning === 'string');
  faults.sort((a, b) => a.row - b.row);
  return { ...table.reading, source, columns, issues, faults, warnings, unknown: find.unknown };
}

export type ReadIssues = ReturnType<typeof readIssues>;

/** What keeps a file from being imported although no cell is wrong. */
export function lackIn({ columns, issues, headerRow }: ReadIssues) {
  if (!columns.some(({ field }) => field === 'title')) {
    const headers = listed(columns.map(({ header }) => header));
    return invalid(
      'no_title_column',
      `No column gives the titles: row ${headerRow} has ${headers}. Call one Title, Summary or Subject, or map the columns.`,
    );
  }
  return issues.length ? undefined : invalid('no_rows', 'The file has a header, but no issues.');
}
