/** A row's predecessors as text, such as `3, 5SS+2`. */
import { t } from '../locales/i18n';
import type { Follow, Row, Sheet } from './sheet';

export function writeFollows(sheet: Sheet, row: Row): string {
  const write = ({ from, type, lag }: Follow) =>
    `${sheet.find(from)?.number}${type === 'FS' ? '' : type}${lag > 0 ? '+' : ''}${lag || ''}`;
  return sheet.followsOf(row).map(write).join(', ');
}

function rowsCalled(sheet: Sheet, text: string): Row[] {
  if (/^\d+$/.test(text)) return sheet.rows.slice(Number(text) - 1, Number(text));
  const is = (other?: string) => other?.toLowerCase() === text.toLowerCase();
  return sheet.rows.filter((row) => is(sheet.nameOf(row)) || is(row.typed.code ?? row.task?.code));
}

function readOne(sheet: Sheet, text: string): Follow {
  // A name or a code may itself end like a type or a lag, so the whole text is tried first.
  const readings = [
    /^(.*)()()$/,
    /^(.*?)\s*()([+-]\s*\d+)\s*(?:d|days?)?$/i,
    /^(.*?)\s*([FS]{2})\s*([+-]\s*\d+)?\s*(?:d|days?)?$/i,
  ];
  for (const reading of readings) {
    const [, name, type, lag = ''] = reading.exec(text) ?? [];
    const [row, another] = name ? rowsCalled(sheet, name) : [];
    if (another) throw new Error(t('editor.severalTasksAreCalled', { name }));
    if (row)
      return {
        from: row.id,
        type: (type?.toUpperCase() || 'FS') as Follow['type'],
        lag: Number(lag.replace(/\s/g, '')),
      };
  }
  throw new Error(t('editor.noRowsNumberCode', { text }));
}

export function readFollows(sheet: Sheet, row: Row, text: string): Follow[] {
  const parts = text
    .split(/[,;]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const follows = parts.map((part) => readOne(sheet, part));
  if (follows.some(({ from }) => from === row.id))
    throw new Error(t('editor.taskCantFollowItself'));
  return [...new Map(follows.map((follow) => [follow.from, follow])).values()];
}
