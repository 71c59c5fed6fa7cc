/** What pasted text does to the sheet, as operations. */
import { LIMITS } from '../../engine/limits';
import { newId } from '../common/new-id';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { type Column, NAMES } from './columns';
import { cellsIn, type Line, linesIn, readOutline } from './outline-text';
import { addLines, type placeBelow } from './rearrange';
import type { Operation, Row, Sheet } from './sheet';

function onLine<T>(refusal: (cause: string) => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Error(refusal(said((error as Error).message)), {
      cause: error,
    });
  }
}

/** A row for each line. `sheetWith` gives the sheet as it would be after more operations. */
export function pasteRows(
  text: string,
  place: ReturnType<typeof placeBelow>,
  columns: Column[],
  sheetWith: (more: Operation[]) => Sheet,
): Operation[] {
  const lines = readOutline(text);
  if (lines.length > LIMITS.editsPerCommand)
    throw new Error(t('editor.pasteUpLinesTime', { editsPerCommand: LIMITS.editsPerCommand }));
  const adds = addLines(lines, place, newId);

  /** Pasted predecessors' numbers count the pasted lines, as they did where they were copied. */
  const renumbered = (cell: string, sheet: Sheet) =>
    cell.replace(/(?<=^|[,;]\s*)\d+(?=\s*([FS]{2}|[+,;-]|$))/gi, (number) => {
      const row = sheet.find(adds[Number(number) - 1]?.id);
      if (!row) throw new Error(t('editor.isntOnePastedLines', { number, total: lines.length }));
      return String(row.number);
    });

  const settings = (some: Column[], sheet: Sheet) =>
    adds.flatMap(({ id }, at) =>
      some.flatMap((column): Operation[] => {
        const { cells } = lines[at] as Line;
        const cell = cells[columns.indexOf(column) - NAMES];
        if (!cell) return [];
        const line = cells[0]?.slice(0, 40);
        const refusal = (cause: string) => t('editor.nothingWasPasted', { line, cause });
        return onLine(refusal, () => {
          const given = column.field === 'follows' ? renumbered(cell, sheet) : cell;
          return [{ type: 'set', id, values: column.read(given, sheet.find(id) as Row, sheet) }];
        });
      }),
    );
  // Names first, since predecessors can be given by them. Statuses are left for new tasks to find.
  const named = [...adds, ...settings(columns.slice(NAMES, NAMES + 1), sheetWith(adds))];
  const others = columns.slice(NAMES + 1).filter(({ field }) => field !== 'status');
  return [...named, ...settings(others, sheetWith(named))];
}

/** One line fills the selected rows, and a block fills downwards. An empty cell changes nothing. */
export function pasteCells(
  text: string,
  rows: { selected: Row[]; below: Row[] },
  columns: Column[],
  setting: (row: Row, column: Column, text: string) => Operation[],
): Operation[] {
  const block = linesIn(text).map(cellsIn);
  if (block.length > rows.below.length) {
    throw new Error(
      t('editor.nothingWasPastedNumberLinesOnly', {
        number: block.length,
        total: rows.below.length,
      }),
    );
  }
  return (block.length > 1 ? rows.below.slice(0, block.length) : rows.selected).flatMap((row, at) =>
    columns.flatMap((column, offset) => {
      const cell = block[block.length > 1 ? at : 0]?.[offset];
      const refusal = (cause: string) =>
        t('editor.nothingWasPastedRowNumberCause', { number: row.number, cause });
      return cell ? onLine(refusal, () => setting(row, column, cell)) : [];
    }),
  );
}
