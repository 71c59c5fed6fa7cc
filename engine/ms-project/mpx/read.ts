import { newRow, type Outline, type Row } from '../../exchange/outline.js';
import { countRecords, LEFT_OUT, Reading, unreadable } from '../reading.js';
import { WEEK } from '../writing.js';
import { CUSTOM_COLUMNS, RESOURCE_COLUMNS, TASK_COLUMNS, type TaskColumn } from './columns.js';
import { type MpxRecord, NOTE_BREAK, recordsOf } from './records.js';
import { Values } from './values.js';

type Cells = (column: TaskColumn) => string;

const isSomething = (amount = '') => /[1-9]/.test(amount);

const idOf = (text: string) => (/^\d{1,9}$/.test(text) ? String(Number(text)) : text);

/** Finds a record's fields by the table's definition: in numbers, or else in English names. */
function table(records: MpxRecord[], type: 40 | 60, known: Record<string, number>) {
  const [names, numbers] = [type, type + 1].map((n) => records.find((each) => each.type === n));
  const byName = new Map(Object.entries(known).map(([name, n]) => [name.toLowerCase(), n]));
  const columns =
    numbers?.fields.map(Number) ?? names?.fields.map((n) => byName.get(n.toLowerCase()));
  const places = new Map(columns?.map((column, at) => [column, at]));
  return ({ line, fields }: MpxRecord, column: number): string => {
    if (!places.has(1))
      throw unreadable(`Line ${line} can’t be read: no record ${type + 1} says where its name is.`);
    if (fields.length > (columns?.length ?? 0)) {
      throw unreadable(
        `Line ${line} has more fields than record ${type + 1} names. ` +
          'A value that holds the separator must be in quotation marks.',
      );
    }
    return fields[places.get(column) ?? -1] ?? '';
  };
}

class MpxReader {
  private readonly reading = new Reading();
  private readonly values;
  private readonly ofTask;
  private readonly ofResource;
  private readonly tasks = new Map<Row, { cells: Cells; line: number }>();
  private readonly resourceNames = new Map<string, string>();
  private task: Row | undefined;

  constructor(
    private readonly records: MpxRecord[],
    private readonly separator: string,
  ) {
    this.values = new Values(records);
    this.ofTask = table(records, 60, TASK_COLUMNS);
    this.ofResource = table(records, 40, RESOURCE_COLUMNS);
  }

  private note(fields: string[]): string {
    return fields.join(this.separator).replaceAll(NOTE_BREAK, '\n');
  }

  private readCalendar(name = ''): boolean {
    const { reading, values, records } = this;
    const all = records.filter(({ type }) => type === 20);
    const own = all.find(({ fields }) => fields[0]?.toLowerCase() === name.toLowerCase()) ?? all[0];
    let current: MpxRecord | undefined;
    for (const record of records) {
      const { type, fields } = record;
      values.line = record.line;
      if (type === 20) current = record;
      if (type === 20 && record !== own) reading.losses.add(LEFT_OUT.calendars, fields[0]);
      if (type !== 26 || current !== own) continue;
      const from = values.day(fields[0]);
      if (fields[2] === '1') reading.losses.add(LEFT_OUT.workedDays);
      else if (from) reading.takeOff(from, values.day(fields[1]) ?? from);
    }
    if (own) reading.weekdays = WEEK.filter((_, at) => own.fields[at + 1] === '1');
    return !!own;
  }

  private readResource(record: MpxRecord): void {
    const { resources, losses } = this.reading;
    const name = this.ofResource(record, RESOURCE_COLUMNS.Name);
    const key = idOf(this.ofResource(record, RESOURCE_COLUMNS.ID)) || String(resources.length + 1);
    resources.push({ key, name });
    this.resourceNames.set(name, key);
    if (isSomething(this.ofResource(record, RESOURCE_COLUMNS['Standard Rate'])))
      losses.add(LEFT_OUT.costs);
  }

  private readTask(record: MpxRecord): void {
    const { reading, values } = this;
    const cells: Cells = (column) => this.ofTask(record, TASK_COLUMNS[column]);
    const span = values.span(cells('Duration'));
    const start = values.day(cells('Start')) ?? values.day(cells('Actual Start'));
    // An empty line of the sheet.
    if (!cells('Name') && !start && !span) return void (this.task = undefined);
    const number = (cells('Outline Number') || cells('WBS')).replace(/\.0$/, '');
    const row = newRow({
      key: idOf(cells('ID')) || String(reading.rows.length + 1),
      name: cells('Name'),
      level:
        values.number(cells('Outline Level')) ?? (number === '0' ? 0 : number.split('.').length),
      notes: this.note([cells('Notes')]),
      start,
      end: values.day(cells('Finish')) ?? values.day(cells('Actual Finish')),
      days: span && reading.workingDays(span),
      progress: values.number(cells('% Complete')) ?? 0,
      endIsMilestone:
        values.flag(cells('Milestone')) ?? (span?.days === 0 && !values.flag(cells('Summary'))),
      minutes: values.minutes(cells('Work')),
    });
    const constraint = values.constraint(cells('Constraint Type'));
    reading.constrain(row, constraint, values.day(cells('Constraint Date')));
    if (isSomething(cells('Cost') + cells('Fixed Cost'))) reading.losses.add(LEFT_OUT.costs);
    if (isSomething(cells('Baseline Start'))) reading.losses.add(LEFT_OUT.baselines);
    if (isSomething(cells('Actual Work'))) reading.losses.add(LEFT_OUT.actuals);
    const isFilled = (column: number) =>
      column < 14 ? !!this.ofTask(record, column) : isSomething(this.ofTask(record, column));
    if (CUSTOM_COLUMNS.some(isFilled)) reading.losses.add(LEFT_OUT.custom);
    reading.rows.push((this.task = row));
    this.tasks.set(row, { cells, line: record.line });
  }

  private readAssignment(task: Row, [id = '', units, work, , actual]: string[]): void {
    const { values, reading } = this;
    task.assignments.push({ resource: idOf(id), minutes: values.minutes(work) });
    if ((values.number(units) ?? 1) !== 1 && !units?.startsWith('100'))
      reading.losses.add(LEFT_OUT.units);
    if (isSomething(actual)) reading.losses.add(LEFT_OUT.actuals);
  }

  /** These may name what comes later in the file. */
  private readReferences(): void {
    const { reading, values, resourceNames } = this;
    const keys = new Map([...this.tasks].map(([row, t]) => [idOf(t.cells('Unique ID')), row.key]));
    for (const [row, { cells, line }] of this.tasks) {
      values.line = line;
      for (const { id, type, lag } of values.links(cells('Predecessors')))
        reading.link(id, row.key, type, lag);
      for (const { id, type, lag } of values.links(cells('Successors')))
        reading.link(row.key, id, type, lag);
      for (const { id, type, lag } of values.links(cells('Unique ID Predecessors')))
        reading.link(keys.get(id) ?? '', row.key, type, lag);
      if (row.assignments.length) continue;
      for (const written of cells('Resource Names').split(/[,;](?!\d)/)) {
        const name = written.split('[', 1).join('').trim();
        if (!name) continue;
        if (!resourceNames.has(name))
          countRecords(reading.resources.push({ key: ` ${name}`, name }));
        resourceNames.set(name, resourceNames.get(name) ?? ` ${name}`);
        row.assignments.push({ resource: resourceNames.get(name) ?? '', minutes: null });
      }
    }
  }

  read(): Outline {
    const { reading, values, records } = this;
    if (!records.some(({ type }) => [30, 60, 61, 70].includes(type)))
      throw unreadable('The file holds no project and no tasks. It may have been cut short.');
    const header = records.find(({ type }) => type === 30);
    const [name = '', , , calendar, start, , , , comments = ''] = header?.fields ?? [];
    const hasCalendar = this.readCalendar(calendar);
    for (const record of records) {
      const { type, fields } = record;
      const { task } = this;
      values.line = record.line;
      if (type === 50) this.readResource(record);
      if (type === 51) reading.losses.add(LEFT_OUT.resourceNotes);
      if (type === 56 || type === 57)
        reading.losses.add(LEFT_OUT.calendars, reading.resources.at(-1)?.name);
      if (type === 70) this.readTask(record);
      if (type === 71 && task) task.notes = this.note(fields);
      if (type === 72 && fields.length > 1) reading.losses.add(LEFT_OUT.recurrence, task?.name);
      if (type === 75 && task) this.readAssignment(task, fields);
    }
    this.readReferences();
    values.line = header?.line ?? 0;
    const project = { name, notes: this.note([comments]), start: values.day(start) };
    return reading.outline(project, hasCalendar);
  }
}

export function readMpx(text: string): Outline {
  const { records, separator } = recordsOf(text);
  return new MpxReader(records, separator).read();
}
