import type { Commit } from './commit.js';
import { readMoment } from './moments.js';

const START = /^\s*r(\d+) \| ([^|]*) \| ([^|(]*)/;
const RULE = /^\s*-{20,}$/;
/** Of `svn log -v`, under a heading in the user's language. */
const PATH = /^\s*[AMDR] \//;
const PATCH = /^Index: /;

function messageIn(lines: string[]): string[] {
  const end = lines.findIndex((line) => RULE.test(line) || PATCH.test(line));
  const all = lines.slice(0, end < 0 ? undefined : end).filter((line) => line.trim());
  const kept = PATH.test(all[1] ?? '') ? all.slice(1).filter((line) => !PATH.test(line)) : all;
  return kept.map((line) => line.trim());
}

export function readSvnLog(lines: string[]): Commit[] {
  const starts = lines.flatMap((line, at) => {
    const [, revision, author = '', date = ''] = START.exec(line) ?? [];
    // The first revision of a repository has neither an author nor a date.
    return revision && date.trim() ? [{ at, revision, author, date }] : [];
  });
  return starts.map(({ at, revision, author, date }, index) => ({
    id: `r${revision}`,
    author: author.trim(),
    when: readMoment(date, at + 1),
    message: messageIn(lines.slice(at + 1, starts[index + 1]?.at)),
  }));
}
