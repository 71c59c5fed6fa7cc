/** From commits to days and times. */
import { type Day, dayAt } from '../../calendar/days.js';
import { readEffort } from '../../typed/effort.js';
import type { Commit } from './commit.js';

const FIRST_MINUTES = 30;
const BREAK_MINUTES = 120;

/** As Jira and Redmine read it: `#time 1h 30m`, `@2h`. */
const STATED = /(?:^|\s)(?:#time |@)((?:\d[\d.,]{0,5} ?[dhm] ?){1,3}|\d\d?:\d\d|\d\d?h\d\d)(?!\w)/i;

function statedMinutes({ message }: Commit, hoursPerDay: number): number | undefined {
  const [, text] = STATED.exec(message.join('\n')) ?? [];
  try {
    const minutes = text ? readEffort(text, hoursPerDay) : 0;
    return minutes > 0 && minutes <= 24 * 60 ? minutes : undefined;
  } catch {
    return undefined;
  }
}

const instantOf = ({ when: { day, time, offset } }: Commit) =>
  (time ?? Date.parse(day)) - (offset ?? 0) * 60_000;

/** One author's, from the first. Each took the time since the one before, unless that was a break. */
export function guessWork(
  commits: Commit[],
  { timeZone, hoursPerDay }: { timeZone: string; hoursPerDay: number },
): (Commit & { day: Day; minutes: number })[] {
  const inOrder = commits.toSorted((a, b) => instantOf(a) - instantOf(b));
  return inOrder.map((commit, index) => {
    const [{ when }, before] = [commit, inOrder[index - 1]];
    const day = when.offset === null ? when.day : dayAt(new Date(instantOf(commit)), timeZone);
    const gap = before && when.time ? (instantOf(commit) - instantOf(before)) / 60_000 : Infinity;
    const guess = gap > BREAK_MINUTES ? FIRST_MINUTES : Math.max(5, Math.round(gap / 5) * 5);
    return { ...commit, day, minutes: statedMinutes(commit, hoursPerDay) ?? guess };
  });
}

/** The words of a message that could be a task's code, in lower case. */
export const codesIn = ({ message }: Commit): string[] =>
  message
    .join(' ')
    .slice(0, 2_000)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+(?:[._-][\p{L}\p{N}]+)*/gu)
    // A branch is often named as in P12.3-fix-the-drawer.
    ?.flatMap((word) => [word, /^.*?\d(?=[-_]\p{L})/u.exec(word)?.[0] ?? []].flat())
    .filter((word) => /\p{L}/u.test(word) && /[\d._-]/.test(word)) ?? [];
