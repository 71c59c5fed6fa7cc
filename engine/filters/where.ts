/** The parameter `where`: a JSON object with an example for each field. The browser runs this too. */
import { DATE_FORMATS, type Habits } from '../typed/days.js';
import { Unreadable } from '../typed/unreadable.js';

export interface Where {
  examples: Record<string, string>;
  /** How its days are written. It goes along, so that a shared filter means the same to all. */
  dateFormat?: Habits['format'];
}

function objectIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const FORMATS: readonly unknown[] = DATE_FORMATS.filter((format) => format !== 'auto');

export function readWhere(text: string): Where {
  const given = text ? objectIn(text) : {};
  const isObject = !!given && typeof given === 'object' && !Array.isArray(given);
  if (!isObject || Object.values(given).some((value) => typeof value !== 'string')) {
    throw new Unreadable('Give `where` as a JSON object of texts, such as {"name":"oak*"}.');
  }
  const { dateFormat, ...examples } = given as Record<string, string>;
  if (dateFormat && !FORMATS.includes(dateFormat)) {
    throw new Unreadable(`The dateFormat is one of ${FORMATS.join(', ')}.`);
  }
  return { examples, dateFormat: (dateFormat || undefined) as Where['dateFormat'] };
}

export function writeWhere({ examples, dateFormat }: Where): string {
  const given = Object.entries(examples).filter(([, text]) => text.trim());
  return given.length ? JSON.stringify({ ...Object.fromEntries(given), dateFormat }) : '';
}
