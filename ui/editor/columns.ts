import { LIMITS } from '../../engine/limits';
import { readWhole } from '../../engine/typed/numbers';
import type { Status } from '../api/types';
import { statusWord } from '../common/format';
import { t } from '../locales/i18n';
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

const inLowerCase = (status: Status) => statusWord(status).toLowerCase();
const settable = () => SETTABLE.map(inLowerCase).join(', ');

/** In the person's language, or else in English. */
function readStatus(text: string): Status {
  const typed = text.toLowerCase();
  const status =
    SETTABLE.find((each) => inLowerCase(each).startsWith(typed)) ??
    SETTABLE.find((each) => each.startsWith(typed));
  if (status) return status;
  throw new Error(t('editor.writeOneFirstLetter', { settable: settable() }));
}

/** Also as other planning tools write it: `2 wks`, `1 day?`, and `0 days` for a milestone. */
function readDuration(text: string, daysInWeek: number): Partial<Values> {
  const [, amount = '', weeks] = /^(.*?)\s*(?:d|days?|(w|wks?|weeks?))?\??$/i.exec(text) ?? [];
  const duration = readWhole(weeks ? `(${amount})*${daysInWeek}` : amount, 0, LIMITS.durationDays);
  return duration ? { duration } : { duration: 1, endIsMilestone: true };
}

function short(text: string): string {
  if (text.length <= LIMITS.nameCharacters) return text;
  throw new Error(
    t('editor.isLongerThanCharacters', {
      text: text.slice(0, 20),
      nameCharacters: LIMITS.nameCharacters,
    }),
  );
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
  const dayHint = t('editor.dayTTomorrowNw');
  return [
    {
      ...simple('code', short),
      label: t('common.code'),
      width: '110px',
      hint: t('editor.emptyOneProposed'),
      read: (code) => ({ code: short(code) }),
    },
    { ...simple('name', short), label: t('common.task'), width: 'minmax(260px, 1fr)' },
    {
      ...simple('duration', Number),
      read: (text) =>
        text ? readDuration(text, habits.calendar.weekdays.length) : { duration: undefined },
      label: t('common.days'),
      width: '64px',
      hint: t('editor.workingDaysSumSuch'),
    },
    {
      ...simple('start', habits.readDay, habits.writeDay),
      label: t('common.start'),
      width: '110px',
      hint: dayHint,
    },
    {
      ...simple('end', habits.readDay, habits.writeDay),
      label: t('common.end'),
      width: '110px',
      hint: dayHint,
    },
    {
      field: 'follows',
      label: t('common.follows'),
      width: '130px',
      hint: t('editor.rowsNumberCodeName'),
      write: (_, row, sheet) => writeFollows(sheet, row),
      read: (text, row, sheet) => ({ follows: readFollows(sheet, row, text) }),
    },
    {
      ...simple('status', readStatus, statusWord),
      label: t('common.status'),
      width: '104px',
      hint: t('editor.oneFirstLetterDo', { settable: settable() }),
    },
    {
      ...simple('progress', (text) => readWhole(text.replace(/%$/, ''), 0, 100)),
      label: t('editor.done'),
      width: '72px',
    },
  ];
}

/** The index of the names' column. */
export const NAMES = 1;
