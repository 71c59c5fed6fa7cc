/** A definition's passes for process-mining tools: as CSV, or as XES (IEEE 1849). */
import { Readable } from 'node:stream';
import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import { readableVersion } from '../definitions/queries.js';
import { tag, writable } from '../definitions/xml/write.js';
import { csvFile } from '../export/csv.js';
import { readableInstances } from '../instances/queries.js';
import type { PassEnd } from '../process/state.js';
import type { Db } from '../store/connection.js';
import { LAST_PRESS, readablePasses } from './queries.js';

interface Row {
  caseId: string;
  project: string;
  version: number;
  id: string;
  elementId: string;
  activity: string;
  number: number;
  openedAt: string;
  closedAt: string | null;
  endedAs: PassEnd | null;
  person: string | null;
  button: string | null;
}

const CASES_PER_BATCH = 100;

async function* batchesOf(db: Db, actor: Actor, which: object): AsyncGenerator<Row[]> {
  const ids: string[] = await readableInstances(db, actor)
    .join('versions', 'versions.id', 'versionId')
    .where(which)
    .orderBy(['processes.start', 'processes.id'])
    .pluck('processes.id');
  for (let from = 0; from < ids.length; from += CASES_PER_BATCH) {
    yield await readablePasses(db, actor)
      .joinRaw(LAST_PRESS)
      .select(
        'processes.id as caseId',
        'tasks.name as project',
        'version',
        'passes.id',
        'step.elementId',
        'step.name as activity',
      )
      .select(
        'number',
        'openedAt',
        'passes.closedAt',
        'endedAs',
        'people.name as person',
        'label as button',
      )
      .whereIn('processes.id', ids.slice(from, from + CASES_PER_BATCH))
      .where('step.kind', 'step')
      .orderBy(['processes.start', 'processes.id', 'passes.sequence']);
  }
}

const COLUMNS = {
  case_id: 'caseId',
  case_name: 'project',
  version: 'version',
  activity: 'activity',
  element_id: 'elementId',
  pass: 'number',
  start_time: 'openedAt',
  end_time: 'closedAt',
  ended_as: 'endedAs',
  resource: 'person',
  button: 'button',
} as const;

async function* csvRows(batches: AsyncIterable<Row[]>) {
  for await (const rows of batches)
    yield rows.map((row) => Object.values(COLUMNS).map((field) => row[field]));
}

const attribute = (type: string, key: string, value: string | number | null) =>
  value === null || value === '' ? '' : tag(type, { key, value: writable(String(value)) });

function eventsOf(row: Row) {
  const event = (transition: string, at: string, more = '') => ({
    at,
    xml: tag(
      'event',
      {},
      attribute('string', 'concept:name', row.activity) +
        attribute('string', 'concept:instance', row.id) +
        attribute('string', 'lifecycle:transition', transition) +
        attribute('date', 'time:timestamp', at) +
        attribute('int', 'pass', row.number) +
        more,
    ),
  });
  const start = event('start', row.openedAt);
  if (!row.closedAt) return start;
  const how =
    attribute('string', 'org:resource', row.person) + attribute('string', 'button', row.button);
  return [start, event(row.endedAs === 'completed' ? 'complete' : 'ate_abort', row.closedAt, how)];
}

const EXTENSIONS = {
  Concept: 'concept',
  Lifecycle: 'lifecycle',
  Time: 'time',
  Organizational: 'org',
};

async function* xesFile(key: string, batches: AsyncIterable<Row[]>) {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<log xes.version="1849-2016" xmlns="http://www.xes-standard.org/">\n';
  for (const [name, prefix] of Object.entries(EXTENSIONS))
    yield `${tag('extension', { name, prefix, uri: `http://www.xes-standard.org/${prefix}.xesext` })}\n`;
  yield `${tag('classifier', { name: 'Activity', keys: 'concept:name' })}\n`;
  yield `${attribute('string', 'concept:name', key)}${attribute('string', 'lifecycle:model', 'standard')}\n`;
  for await (const batch of batches) {
    for (const [id, rows] of groupBy(batch, (row) => row.caseId)) {
      const { project, version } = rows[0] as Row;
      const events = rows.flatMap(eventsOf).sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
      const facts =
        attribute('string', 'concept:name', id) +
        attribute('string', 'name', project) +
        attribute('int', 'version', version);
      yield `${tag('trace', {}, [facts, ...events.map(({ xml }) => xml), ''].join('\n'))}\n`;
    }
  }
  yield '</log>\n';
}

export async function exportLog(
  db: Db,
  actor: Actor,
  key: string,
  { version, format }: { version?: number; format: 'csv' | 'xes' },
) {
  await readableVersion(db, actor, key);
  const batches = batchesOf(db, actor, { key, ...(version && { version }) });
  const file =
    format === 'xes' ? xesFile(key, batches) : csvFile(Object.keys(COLUMNS), csvRows(batches));
  return Readable.from(file, { objectMode: false });
}
