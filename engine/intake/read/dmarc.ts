/** Reads the receiving server's verdict from Authentication-Results (RFC 8601). */
import { domainToASCII } from 'node:url';
import type { Head } from './head.js';

export type Verdict = 'pass' | 'fail' | 'none';

/** Comments and quoted text can hold the sender's words, so neither may count. */
function statementsIn(header: string): string[] {
  const statements = [''];
  let [depth, isQuoted] = [0, false];
  for (const [token] of header.toLowerCase().matchAll(/\\.|[^]/g)) {
    if (!depth && token === '"') isQuoted = !isQuoted;
    else if (isQuoted) statements[statements.length - 1] += /^[\w.-]$/.test(token) ? token : '_';
    else if (token === '(') depth++;
    else if (depth) depth -= Number(token === ')');
    else if (token === ';') statements.push('');
    else statements[statements.length - 1] += token;
  }
  return statements.map((statement) => statement.trim());
}

/** Microsoft 365 names no server, and begins with its first result. */
const serverOf = ([first = '']: string[]) =>
  first.includes('=') ? '' : (first.split(' ')[0] ?? '');

export const topmostServer = (head: Head): string | undefined =>
  head.all('authentication-results').map((header) => serverOf(statementsIn(header)))[0];

/**
 * A server adds its headers on top, so the first result under its name is its own. Without
 * `authservId`, it is taken to be whichever wrote the topmost.
 */
export function dmarcVerdict(head: Head, authservId: string): Verdict {
  const server = authservId.toLowerCase() || topmostServer(head);
  const result = head
    .all('authentication-results')
    .map(statementsIn)
    .filter((statements) => serverOf(statements) === server)
    .flat()
    .find((statement) => /^dmarc ?(\/ ?\d+ ?)?=/.test(statement));
  const word = /= ?(\w+)/.exec(result ?? '')?.[1];
  if (word !== 'pass') return word === 'fail' ? 'fail' : 'none';
  // A pass for another domain says nothing about this sender.
  const checked = / header\.from ?= ?(?:\S*@)?(\S+)/.exec(result ?? '')?.[1];
  const domain = domainToASCII(head.from?.address.split('@')[1] ?? '');
  return !checked || `.${domain}`.endsWith(`.${checked}`) ? 'pass' : 'none';
}
