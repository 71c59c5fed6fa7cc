import iconv from 'iconv-lite';
import { shortened } from '../../definitions/dialects/foreign.js';
import { LIMITS } from '../../limits.js';
import { storableText } from '../../text.js';
import { ActionFailure } from '../outcome.js';
import { HIDDEN, type Mask } from './mask.js';
import type { Answer } from './send.js';

function textOf({ type, body }: Answer): string {
  const [, charset = ''] = /charset="?([\w-]+)/i.exec(type) ?? [];
  return iconv.decode(body, iconv.encodingExists(charset) ? charset : 'utf-8');
}

/** With no secret, and nothing that PostgreSQL can't keep. */
const cleaned = (text: string, mask: Mask) => storableText(mask.hide(text));

const unreadable = ({ host }: Answer, why: string) =>
  new ActionFailure('http_unreadable', `The answer of ${host} ${why}.`);

export function checkStatus(answer: Answer, mask: Mask): void {
  const { host, status } = answer;
  if (status >= 200 && status < 300) return;
  const said = cleaned(shortened(mask.hide(textOf(answer))), mask);
  const isPassing = status >= 500 || status === 429 || status === 408;
  throw new ActionFailure(
    `http_${status}`,
    `${host} answered ${status}${said ? `: ${said}` : '.'}`,
    isPassing,
  );
}

/** JSON as its value, and anything else as text. */
export function valueIn(answer: Answer, mask: Mask): unknown {
  if (answer.isCut) throw unreadable(answer, `is over ${LIMITS.httpAnswerBytes / 1024} KB`);
  const text = textOf(answer);
  if (!text.trim()) return null;
  if (!/json/i.test(answer.type)) return cleaned(text, mask);
  const walk = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') return cleaned(value, mask);
    if (typeof value === 'number' && mask.finds(String(value))) return HIDDEN;
    if (typeof value !== 'object' || !value) return value;
    if (depth >= LIMITS.jsonDepth)
      throw unreadable(answer, `is nested more than ${LIMITS.jsonDepth} deep`);
    if (Array.isArray(value)) return value.map((each) => walk(each, depth + 1));
    const entries = Object.entries(value).filter(([key]) => key !== '__proto__');
    return Object.fromEntries(
      entries.map(([key, each]) => [cleaned(key, mask), walk(each, depth + 1)]),
    );
  };
  try {
    return walk(JSON.parse(text), 0);
  } catch (error) {
    throw error instanceof SyntaxError
      ? unreadable(answer, 'is not the JSON that it says it is')
      : error;
  }
}
