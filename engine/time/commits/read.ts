import { stripVTControlCharacters } from 'node:util';
import { textOf } from '../../files/unicode.js';
import { type Commit, unreadable } from './commit.js';
import { GIT_ADVICE, readGitLog } from './git.js';
import { readSvnLog } from './svn.js';
import { readXmlLog } from './xml.js';

/** No more of a line is read, which bounds the work on each. */
const LINE_CHARACTERS = 1_000;

export interface Log {
  format: 'git' | 'svn' | 'atom';
  commits: Commit[];
}

/** Whichever of the formats the bytes are in. */
export function readLog(bytes: Buffer): Log {
  const text = textOf(bytes);
  if (text.trimStart().startsWith('<')) return readXmlLog(bytes);
  const lines = text
    .split(/\r\r?\n|[\r\n]/)
    .map((line) => stripVTControlCharacters(line.slice(0, LINE_CHARACTERS)))
    .map((line) => line.replaceAll('\u00a0', ' ').trimEnd());
  const commits = readGitLog(lines);
  if (commits.length) return { format: 'git', commits };
  const revisions = readSvnLog(lines);
  if (revisions.length) return { format: 'svn', commits: revisions };
  if (!text.trim()) throw unreadable('It is empty. Give the output of git log or svn log.');
  if (lines.some((line) => /^[* |]*[0-9a-f]{7,64} /.test(line)))
    throw unreadable(`That log has no dates or authors, as with --oneline. ${GIT_ADVICE}`);
  throw unreadable('No commit was found. Give the output of git log or svn log, or an Atom feed.');
}
