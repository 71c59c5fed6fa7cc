import { computed, proxyRefs, reactive, ref, shallowRef, watch } from 'vue';
import type { Api, Task } from '../api/types';
import { newId } from '../common/new-id';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useHabits } from '../session/habits';
import { type Column, columnsFor, NAMES } from './columns';
import { pasteCells, pasteRows } from './paste';
import { placeBelow } from './rearrange';
import { lineageOf, type Operation, type Row, Sheet } from './sheet';
import { isBlank } from './to-edits';

/** The editor's state, and all that keys and buttons can do to it. `foreseen` is the server's preview. */
export function useEditor(tree: () => Api['Tree'], foreseen: (id: string) => Task | undefined) {
  const columns = columnsFor(useHabits());
  /** One entry for each thing that the person did. */
  const done = shallowRef<Operation[][]>([]);
  const undone = shallowRef<Operation[][]>([]);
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
      problem.value = said((error as Error).message);
    }
    return !problem.value;
  }

  function perform(operations: Operation[]): void {
    const barred = operations
      .map(({ id }) => sheet.value.find(id)?.task)
      .find((task) => task?.canEdit === false);
    if (barred) throw new Error(t('editor.youMayNotChange', { name: barred.name }));
    if (!operations.length) return;
    const opened = new Set(
      operations.map((operation) => 'parentId' in operation && operation.parentId),
    );
    folded.value = new Set([...folded.value].filter((id) => !opened.has(id)));
    cursor.lastIndex = index.value;
    [done.value, undone.value] = [[...done.value, operations], []];
  }

  const setting = (each: Row, of: Column, text: string): Operation[] =>
    text === textOf(each, of)
      ? []
      : [{ type: 'set', id: each.id, values: of.read(text, each, sheet.value) }];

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
      lastIndex: indexOf(id),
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

  function paste(text: string): void {
    const at = row.value;
    const isList = cursor.column === NAMES && (isBlank(at) || /[\t\r\n]/.test(text.trim()));
    if (!isList) {
      const rows = {
        selected: selected.value,
        below: visible.value.slice(indexOf(selected.value[0]?.id ?? '')),
      };
      perform(pasteCells(text, rows, columns.slice(cursor.column), setting));
      typing.value = null;
      return;
    }
    if (!isBlank(at) && !commit()) throw new Error(problem.value);
    const tidying: Operation[] = isBlank(at) ? [{ type: 'remove', id: at.id }] : [];
    const sheetWith = (more: Operation[]) => new Sheet(tree(), [...done.value.flat(), ...more]);
    const added = pasteRows(text, placeBelow(at, folded.value.has(at.id)), columns, sheetWith);
    typing.value = null;
    perform([...added, ...tidying]);
    goTo(indexOf(added.findLast(({ type }) => type === 'add')?.id ?? at.id));
  }

  function rearrange(how: (rows: Row[]) => Operation[]): void {
    const operations = how(selected.value);
    if (!operations.length)
      throw new Error(
        row.value.parent ? t('editor.nowhereFurtherGoWay') : t('editor.topRowStaysWhere'),
      );
    perform(operations);
  }

  function clear(): void {
    if (cursor.column === NAMES && row.value.task) throw new Error(t('editor.taskNeedsName'));
    perform(selected.value.flatMap((each) => setting(each, column.value, '')));
  }

  function copy(): string {
    if (cursor.column !== NAMES)
      return selected.value.map((each) => textOf(each, column.value)).join('\n');
    const withAll = (each: Row): Row[] => [each, ...each.children.flatMap(withAll)];
    const rows = selected.value.flatMap((each) =>
      folded.value.has(each.id) ? withAll(each) : each,
    );
    const least = rows.reduce((depth, each) => Math.min(depth, each.depth), Infinity);
    return rows
      .map((each) => '\t'.repeat(each.depth - least) + textOf(each, column.value))
      .join('\n');
  }

  /** Moves the latest step from one pile to the other. */
  function turn(from: typeof done, to: typeof done): void {
    cursor.lastIndex = index.value;
    [to.value, from.value, problem.value] = [
      [...to.value, ...from.value.slice(-1)],
      from.value.slice(0, -1),
      '',
    ];
  }

  watch(tree, () => {
    if (typing.value === null || sheet.value.find(cursor.id)) return;
    problem.value = t('editor.somebodyRemovedRowWhich', { typing: typing.value });
    typing.value = null;
  });

  // Its rows are not made reactive: there can be 20,000, and each change makes new ones.
  return proxyRefs({
    ...{ columns, sheet, visible, folded, cursor, index, row, column, selected, typing, problem },
    ...{ textOf, commit, goTo, addRow, stopTyping },
    hasHistory: computed(() => done.value.length > 0),
    /** Without a text, the cell's own is shown, selected. */
    type(text?: string) {
      Object.assign(cursor, { id: row.value.id, selectsText: text === undefined });
      typing.value = text ?? textOf(row.value, column.value);
    },
    rearrange: (how: Parameters<typeof rearrange>[0]) => commit() && attempt(() => rearrange(how)),
    clear: () => attempt(clear),
    paste: (text: string) => attempt(() => paste(text)),
    copy,
    fold(id: string, isFolded = !folded.value.has(id)) {
      if (!goTo(indexOf(id))) return;
      folded.value = new Set([...folded.value, id].filter((each) => isFolded || each !== id));
    },
    takeBack: () => turn(done, undone),
    redo: () => turn(undone, done),
    /** Gives a function that forgets what has been done so far, and keeps what is done after. */
    checkpoint() {
      const saved = new Set(done.value);
      [cursor.addedId, undone.value] = ['', []];
      return () => void (done.value = done.value.filter((step) => !saved.has(step)));
    },
  });
}

export type Editor = ReturnType<typeof useEditor>;
