import type { Commit } from './commit.js';
import { readMoment } from './moments.js';

export const GIT_ADVICE = 'Use the output of: git log --date=iso';

const START = /^([\s|\\/*._-]*)commit ([0-9a-f]{7,64})\b/i;
const HEADER = /^(merge|author|authordate|commit|commitdate|date|reflog(?: message)?|gpg):(.*)/i;
/** What `--graph` draws before a line. */
const GRAPH = /^[\s|\\/_]*/;

/** A squashed commit's message quotes others, further in, and with no star of `--graph`. */
function startsOf(lines: string[]): { at: number; id: string }[] {
  const found = lines.flatMap((line, at) => {
    const [, before = '', id] = START.exec(line) ?? [];
    return id ? [{ at, id, before }] : [];
  });
  const first = found[0]?.before ?? '';
  return found.filter(({ before }) =>
    first.includes('*') ? before.includes('*') : before === first,
  );
}

/** It ends where something less indented follows: notes, names of files or a patch. */
function messageIn(lines: string[]): string[] {
  const depthOf = (line = '') => GRAPH.exec(line)?.[0].length ?? 0;
  const end = lines.findIndex((line) => depthOf(line) < depthOf(lines[0]));
  return lines.slice(0, end < 0 ? undefined : end).map((line) => line.replace(GRAPH, ''));
}

export function readGitLog(lines: string[]): Commit[] {
  const starts = startsOf(lines);
  return starts.map(({ at, id }, index) => {
    const end = starts[index + 1]?.at ?? lines.length;
    const headers = new Map<string, { text: string; line: number }>();
    let next = at + 1;
    for (; next < end; next++) {
      const text = lines[next]?.replace(GRAPH, '') ?? '';
      const [, name = '', value = ''] = HEADER.exec(text) ?? [];
      const isDated = headers.has('date') || headers.has('commitdate');
      if (isDated || (text && !name && headers.has('author'))) break;
      if (name) headers.set(name.toLowerCase(), { text: value.trim(), line: next + 1 });
    }
    const date = headers.get('authordate') ?? headers.get('date');
    return {
      id: id.toLowerCase().slice(0, 7),
      author: headers.get('author')?.text ?? '',
      when: readMoment(date?.text ?? '', date?.line ?? at + 1, GIT_ADVICE),
      message: messageIn(lines.slice(next, end).filter((line) => line.replace(GRAPH, ''))),
    };
  });
}
