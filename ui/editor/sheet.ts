/**
 * The tree as the editor shows it: the saved one with the unsaved operations played over it. So
 * undoing is dropping an operation, and other people's changes can arrive at any moment.
 */
import type { Api, Status } from '../api/types';

export type Follow = Pick<Api['Dependency'], 'from' | 'type' | 'lag'>;

export interface Values {
  code: string;
  name: string;
  duration: number;
  start: string;
  end: string;
  follows: Follow[];
  status: Status;
  progress: number;
  endIsMilestone: boolean;
}

export type Operation =
  /** Without `afterId` it goes last, and with null first. */
  | { type: 'add' | 'move'; id: string; parentId: string; afterId?: string | null }
  /** An undefined value takes back what was typed. */
  | { type: 'set'; id: string; values: Partial<Values> }
  | { type: 'remove'; id: string };

export interface Row {
  id: string;
  /** Undefined for a row that isn't saved yet. */
  task?: Api['TreeTask'];
  /** In the order in which they were typed. */
  typed: Partial<Values>;
  parent?: Row;
  children: Row[];
  isMoved: boolean;
  depth: number;
  /** From 1; 0 for a row that has been removed. */
  number: number;
}

const DATES = ['start', 'duration', 'end'];

function withValues(typed: Partial<Values>, values: Partial<Values>): Partial<Values> {
  const earlier = Object.entries(typed).filter(([field]) => !(field in values));
  const entries = [
    ...earlier,
    ...Object.entries(values).filter(([, value]) => value !== undefined),
  ];
  // The third date follows from the two that were typed last.
  const [oldest, , third] = entries.filter(([field]) => DATES.includes(field));
  return Object.fromEntries(entries.filter((entry) => !third || entry !== oldest));
}

export const siblingsOf = (row: Row): Row[] => row.parent?.children ?? [row];

export const lineageOf = (row: Row): Row[] => [row, ...(row.parent ? lineageOf(row.parent) : [])];

export class Sheet {
  /** In the order of the tree. */
  readonly rows: Row[] = [];
  private readonly all = new Map<string, Row>();
  private readonly links = new Map<string, Api['Dependency'][]>();

  constructor(
    readonly tree: Pick<Api['Tree'], 'items' | 'dependencies'>,
    operations: Operation[],
  ) {
    const tops: Row[] = [];
    for (const task of tree.items) {
      const row = this.create(task.id, task);
      row.parent = this.all.get(task.parentId ?? '');
      (row.parent?.children ?? tops).push(row);
    }
    for (const link of tree.dependencies)
      this.links.set(link.to, [...this.savedLinks(link.to), link]);
    for (const operation of operations) this.apply(operation, tops);

    const visit = (row: Row) => {
      row.depth = row.parent ? row.parent.depth + 1 : 0;
      row.number = this.rows.push(row);
      row.children.forEach(visit);
    };
    tops.forEach(visit);
  }

  find(id: string | null | undefined): Row | undefined {
    const row = this.all.get(id ?? '');
    return row?.number ? row : undefined;
  }

  savedLinks = (id: string): Api['Dependency'][] => this.links.get(id) ?? [];

  followsOf(row: Row): Follow[] {
    return (row.typed.follows ?? this.savedLinks(row.id)).filter(({ from }) => this.find(from));
  }

  nameOf = (row: Row): string => row.typed.name ?? row.task?.name ?? '';

  private create(id: string, task?: Api['TreeTask']): Row {
    const row = {
      id,
      task,
      typed: {},
      parent: undefined,
      children: [],
      isMoved: false,
      depth: 0,
      number: 0,
    };
    this.all.set(id, row);
    return row;
  }

  private apply(operation: Operation, tops: Row[]): void {
    const isNew = operation.type === 'add' && !this.all.has(operation.id);
    const row = isNew ? this.create(operation.id) : this.all.get(operation.id);
    if (!row) return;
    if (operation.type === 'set') return void (row.typed = withValues(row.typed, operation.values));

    // What was typed under a row that somebody has deleted meanwhile is kept, at the top.
    const parent =
      operation.type === 'remove' ? undefined : (this.all.get(operation.parentId) ?? tops[0]);
    if (parent && lineageOf(parent).includes(row)) return;
    const old = row.parent?.children ?? tops;
    if (!isNew && old.includes(row)) old.splice(old.indexOf(row), 1);
    if (!parent || operation.type === 'remove') return;

    const { afterId } = operation;
    const after = afterId ? parent.children.findLastIndex(({ id }) => id === afterId) : -1;
    parent.children.splice(
      after < 0 && afterId !== null ? parent.children.length : after + 1,
      0,
      row,
    );
    Object.assign(row, { parent, isMoved: true });
  }
}
