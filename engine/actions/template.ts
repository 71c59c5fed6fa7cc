/** An input is text with `{{ FEEL }}` or `{{ secrets.NAME }}` in it or, after `=`, all FEEL. */
import { shortened } from '../definitions/dialects/foreign.js';
import { readExpression } from '../definitions/read/condition.js';
import { LIMITS } from '../limits.js';

export type Part = { kind: 'text' | 'feel' | 'secret' | 'unclosed'; text: string };

export const isFeel = (input: string): boolean => input.startsWith('=');

/** Whether it is the same for every project. */
export const isFixed = (input: string): boolean => !isFeel(input) && !input.includes('{{');

/** The offset of the `}}` that closes a hole; FEEL's own braces and strings don't. */
function endOfHole(input: string, from: number): number | undefined {
  const tokens = /"(?:[^"\\]|\\.)*"?|[{}]/gs;
  tokens.lastIndex = from;
  let depth = 0;
  for (let token; (token = tokens.exec(input));) {
    if (!depth && input.startsWith('}}', token.index)) return token.index;
    depth += Number(token[0] === '{') - Number(token[0] === '}');
  }
  return undefined;
}

export function partsOf(input: string): Part[] {
  if (isFeel(input)) return [{ kind: 'feel', text: input.slice(1).trim() }];
  const parts: Part[] = [];
  let from = 0;
  for (let open; (open = input.indexOf('{{', from)) >= 0;) {
    parts.push({ kind: 'text', text: input.slice(from, open) });
    const end = endOfHole(input, open + 2);
    if (end === undefined) return [...parts, { kind: 'unclosed', text: input.slice(open) }];
    const text = input.slice(open + 2, end).trim();
    const [, secret] = /^secrets\.(\w+)$/.exec(text) ?? [];
    parts.push(secret ? { kind: 'secret', text: secret } : { kind: 'feel', text });
    from = end + 2;
  }
  return [...parts, { kind: 'text', text: input.slice(from) }];
}

export const secretsOf = (input: string): string[] =>
  partsOf(input).flatMap(({ kind, text }) => (kind === 'secret' ? text : []));

export function faultOfFeel(feel: string): string | undefined {
  if (feel.length > LIMITS.conditionCharacters) {
    return `an expression of more than ${LIMITS.conditionCharacters} characters`;
  }
  const read = readExpression(`=${feel}`);
  if (!read) return `“${shortened(feel)}”, which can’t be read as FEEL`;
  return read.variables.some(({ name }) => name === 'secrets')
    ? 'a secret inside an expression; it must stand alone, as {{ secrets.NAME }}'
    : undefined;
}

/** The first thing wrong with an input, as what it “has”. */
export function faultOfInput(input: string, takesSecrets: boolean): string | undefined {
  if (input.length > LIMITS.markdownCharacters) {
    return `more than ${LIMITS.markdownCharacters} characters`;
  }
  for (const { kind, text } of partsOf(input)) {
    if (kind === 'unclosed') return `“${shortened(text)}” with no }} to close it`;
    if (kind === 'secret' && !takesSecrets) return 'a secret, which only an HTTP call can send';
    const fault = kind === 'feel' && faultOfFeel(text);
    if (fault) return fault;
  }
  return undefined;
}
