import { LIMITS } from '../../engine/limits';
import { readWhole } from '../../engine/typed/numbers';
import type { Status } from '../api/types';
import { STATUS_WORDS } from '../common/format';
import type { useHabits } from '../session/habits';
import { readFollows, writeFollows } from './follows';
import type { Row, Sheet, Values } from './sheet';

export interface Column {
  field: keyof Values;
  label: string;
  width: string;
  hint?: string;
  write(values: Partial<Values>, row: Row, sheet: Sheet): string | undefined;
  /** Throws, in words, at text that can't be read. */
  read(text: string, row: Row, sheet: Sheet): Partial<Values>;
}

const SETTABLE: Status[] = ['active', 'done', 'suspended', 'failed', 'undefined'];

function readStatus(text: string): Status {
  const status = SETTABLE.find((each) => each.startsWith(text.toLowerCase()));
  if (status) return status;
  throw new Error(`Write one of ${SETTABLE.join(', ')}, or its first letter.`);
}

/** Also as other planning tools write it: `2 wks`, `1 day?`, and `0 days` for a milestone. */
function readDuration(text: string, daysInWeek: number): Partial<Values> {
  const [, amount = '', weeks] = /^(.*?)\s*(?:d|days?|(w|wks?|weeks?))?\??$/i.exec(text) ?? [];
  const duration = readWhole(weeks ? `(${amount})*${daysInWeek}` : amount, 0, LIMITS.durationDays);
  return duration ? { duration } : { duration: 1, endIsMilestone: true };
}

function short(text: string): string {
  if (text.length <= LIMITS.nameCharacters) return text;
  throw new Error(`“${text.slice(0, 20)}…” is longer than ${LIMITS.nameCharacters} characters.`);
}

export function columnsFor(
  habits: Pick<ReturnType<typeof useHabits>, 'readDay' | 'writeDay' | 'calendar'>,
): Column[] {
  /** Emptying such a cell takes back what was typed in it. */
  const simple = <F extends keyof Values>(
    field: F,
    read: (text: string) => Values[F],
    write: (value: Values[F]) => string = String,
  ) => ({
    field,
    write: (values: Partial<Values>) =>
      values[field] === undefined ? undefined : write(values[field] as Values[F]),
    read: (text: string) => ({ [field]: text ? read(text) : undefined }),
  });
  const dayHint = 'A day, or t, tomorrow, nw, -3d, 2w…';
  return [
    {
      ...simple('code', short),
      label: 'Code',
      width: '110px',
      hint: 'Empty it to have one proposed.',
      read: (code) => ({ code: short(code) }),
    },
    { ...simple('name', short), label: 'Task', width: 'minmax(260px, 1fr)' },
    {
      ...simple('duration', Number),
      read: (text) =>
        text ? readDuration(text, habits.calendar.weekdays.length) : { duration: undefined },
      label: 'Days',
      width: '64px',
      hint: 'Working days, a sum such as 3*5, or 2w. 0 makes it a milestone.',
    },
    {
      ...simple('start', habits.readDay, habits.writeDay),
      label: 'Start',
      width: '110px',
      hint: dayHint,
    },
    {
      ...simple('end', habits.readDay, habits.writeDay),
      label: 'End',
      width: '110px',
      hint: dayHint,
    },
    {
      field: 'follows',
      label: 'Follows',
      width: '130px',
      hint: 'Rows by number, code or name, with a type and a lag if need be: 3, 5SS+2.',
      write: (_, row, sheet) => writeFollows(sheet, row),
      read: (text, row, sheet) => ({ follows: readFollows(sheet, row, text) }),
    },
    {
      ...simple('status', readStatus, (status) => STATUS_WORDS[status]),
      label: 'Status',
      width: '104px',
      hint: `One of ${SETTABLE.join(', ')}; its first letter will do.`,
    },
    {
      ...simple('progress', (text) => readWhole(text.replace(/%$/, ''), 0, 100)),
      label: 'Done, %',
      width: '72px',
    },
  ];
}

/** The index of the names' column. */
export const NAMES = 1;
