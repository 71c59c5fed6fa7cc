import { computed, proxyRefs, reactive, ref, shallowRef } from 'vue';
import { LIMITS } from '../../engine/limits';
import type { Api, Task } from '../api/types';
import { newId } from '../common/new-id';
import { useHabits } from '../session/habits';
import { type Column, columnsFor, NAMES } from './columns';
import { cellsIn, linesIn, readOutline } from './outline-text';
import { addLines, placeBelow } from './rearrange';
import { lineageOf, type Operation, type Row, Sheet } from './sheet';
import { isBlank } from './to-edits';

/** The editor's state, and all that keys and buttons can do to it. `foreseen` is the server's preview. */
export function useEditor(tree: () => Api['Tree'], foreseen: (id: string) => Task | undefined) {
  const columns = columnsFor(useHabits());
  /** One entry for each thing that the person did. */
  const done = shallowRef<Operation[][]>([]);
  const sheet = computed(() => new Sheet(tree(), done.value.flat()));
  const folded = shallowRef(new Set<string>());
  const visible = computed(() => {
    const { rows } = sheet.value;
    const isShown = (row: Row) =>
      !lineageOf(row)
        .slice(1)
        .some(({ id }) => folded.value.has(id));
    return folded.value.size ? rows.filter(isShown) : rows;
  });

  /** `addedId` is the cursor's row for as long as the cursor has stayed there since adding it. */
  const cursor = reactive({
    id: '',
    anchorId: '',
    addedId: '',
    column: NAMES,
    lastIndex: 0,
    selectsText: false,
  });
  const indexOf = (id: string) => visible.value.findIndex((each) => each.id === id);
  const index = computed(() => {
    const found = indexOf(cursor.id);
    return found < 0 ? Math.min(cursor.lastIndex, visible.value.length - 1) : found;
  });
  const row = computed(() => visible.value[index.value] as Row);
  const column = computed(() => columns[cursor.column] as Column);
  const selected = computed(() => {
    const anchor = indexOf(cursor.anchorId);
    const [from, to] = [anchor < 0 ? index.value : anchor, index.value].sort((a, b) => a - b);
    return visible.value.slice(from, (to ?? 0) + 1);
  });
  /** The text of the cell that is being edited. */
  const typing = ref<string | null>(null);
  const problem = ref('');

  function textOf(each: Row, { write }: Column): string {
    return write({ ...each.task, ...foreseen(each.id), ...each.typed }, each, sheet.value) ?? '';
  }

  /** Gives false, with the reason shown, if `work` refuses. */
  function attempt(work: () => void): boolean {
    problem.value = '';
    try {
      work();
    } catch (error) {
      problem.value = (error as Error).message;
    }
    return !problem.value;
  }

  function perform(operations: Operation[]): void {
    const barred = operations
      .map(({ id }) => sheet.value.find(id)?.task)
      .find((task) => task?.canEdit === false);
    if (barred) throw new Error(`You may not change “${barred.name}”. Ask the project manager.`);
    if (!operations.length) return;
    const opened = new Set(
      operations.map((operation) => 'parentId' in operation && operation.parentId),
    );
    folded.value = new Set([...folded.value].filter((id) => !opened.has(id)));
    cursor.lastIndex = index.value;
    done.value = [...done.value, operations];
  }

  const setting = (each: Row, of: Column, text: string, within = sheet.value): Operation[] =>
    text === textOf(each, of)
      ? []
      : [{ type: 'set', id: each.id, values: of.read(text, each, within) }];

  function commit(): boolean {
    const text = typing.value?.trim();
    if (text === undefined) return true;
    if (!attempt(() => perform(setting(row.value, column.value, text)))) return false;
    typing.value = null;
    return true;
  }

  function goTo(to: number, columnIndex = cursor.column, extend = false): boolean {
    if (!commit()) return false;
    const { id } = visible.value[Math.max(0, Math.min(to, visible.value.length - 1))] as Row;
    if (id !== cursor.addedId) cursor.addedId = '';
    const anchorId = extend ? cursor.anchorId || row.value.id : id;
    Object.assign(cursor, {
      id,
      anchorId,
      column: Math.max(0, Math.min(columnIndex, columns.length - 1)),
    });
    return true;
  }

  function addRow(): void {
    if (!commit()) return;
    const id = newId();
    perform([{ type: 'add', id, ...placeBelow(row.value, folded.value.has(row.value.id)) }]);
    goTo(indexOf(id), NAMES);
    [typing.value, cursor.addedId] = ['', id];
  }

  function stopTyping(): void {
    [typing.value, problem.value] = [null, ''];
    if (!isBlank(row.value)) return;
    const { id } = row.value;
    goTo(index.value - 1);
    const isOthers = (operation: Operation) => operation.id !== id;
    done.value = done.value.map((step) => step.filter(isOthers)).filter((step) => step.length);
  }

  function pasteRows(text: string): void {
    const lines = readOutline(text);
    if (lines.length > LIMITS.editsPerCommand)
      throw new Error(`Paste up to ${LIMITS.editsPerCommand} lines at a time.`);
    const at = row.value;
    const adds = addLines(lines, placeBelow(at, folded.value.has(at.id)), newId);
    const placed: Operation[] = [
      ...adds,
      ...(isBlank(at) ? [{ type: 'remove' as const, id: at.id }] : []),
    ];
    const settings = (first: number, last: number, within: Sheet) =>
      adds.flatMap(({ id }, line) =>
        columns.slice(first, last).flatMap((of, offset) => {
          const cell = lines[line]?.cells[first - NAMES + offset];
          // A copied status is mostly one that can't be set, and new tasks find their own.
          if (!cell || of.field === 'status') return [];
          return {
            type: 'set' as const,
            id,
            values: of.read(cell, within.find(id) as Row, within),
          };
        }),
      );
    // Names first, since the other cells can refer to rows by them.
    const sheetWith = (more: Operation[]) => new Sheet(tree(), [...done.value.flat(), ...more]);
    const named = [...placed, ...settings(NAMES, NAMES + 1, sheetWith(placed))];
    perform([...named, ...settings(NAMES + 1, columns.length, sheetWith(named))]);
    typing.value = null;
    goTo(indexOf(adds.at(-1)?.id ?? at.id));
  }

  /** One value fills the selection; a block fills down and to the right. */
  function pasteCells(text: string): void {
    const block = linesIn(text).map(cellsIn);
    const rows =
      block.length > 1
        ? visible.value.slice(indexOf(selected.value[0]?.id ?? '')).slice(0, block.length)
        : selected.value;
    perform(
      rows.flatMap((each, line) =>
        (block[line] ?? block[0] ?? []).flatMap((cell, offset) => {
          const of = columns[cursor.column + offset];
          return of ? setting(each, of, cell) : [];
        }),
      ),
    );
    typing.value = null;
  }

  // Its rows are not made reactive: there can be 20,000, and each change makes new ones.
  return proxyRefs({
    ...{ columns, sheet, visible, folded, cursor, index, row, column, selected, typing, problem },
    ...{ textOf, commit, goTo, addRow, stopTyping },
    hasHistory: computed(() => done.value.length > 0),
    /** Without a text, the cell's own is shown, selected. */
    type(text?: string) {
      cursor.selectsText = text === undefined;
      typing.value = text ?? textOf(row.value, column.value);
    },
    rearrange: (how: (rows: Row[]) => Operation[]) =>
      commit() && attempt(() => perform(how(selected.value))),
    clear: () =>
      attempt(() => perform(selected.value.flatMap((each) => setting(each, column.value, '')))),
    paste: (text: string) =>
      attempt(() => (cursor.column === NAMES ? pasteRows(text) : pasteCells(text))),
    copy(): string {
      const least = Math.min(...selected.value.map((each) => each.depth));
      const margin = (each: Row) => '\t'.repeat(cursor.column === NAMES ? each.depth - least : 0);
      return selected.value.map((each) => margin(each) + textOf(each, column.value)).join('\n');
    },
    fold(id: string, isFolded = !folded.value.has(id)) {
      if (!goTo(indexOf(id))) return;
      folded.value = new Set([...folded.value, id].filter((each) => isFolded || each !== id));
    },
    takeBack: () => void ([done.value, problem.value] = [done.value.slice(0, -1), '']),
    /** Gives a function that forgets what has been done so far, and keeps what is done after. */
    checkpoint() {
      const saved = new Set(done.value);
      cursor.addedId = '';
      return () => void (done.value = done.value.filter((step) => !saved.has(step)));
    },
  });
}

export type Editor = ReturnType<typeof useEditor>;
