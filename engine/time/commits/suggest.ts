import { createHash } from 'node:crypto';
import type { Actor } from '../../access/rule.js';
import { readCompany } from '../../calendar/company.js';
import { groupBy } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { invalid } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { clipped } from '../../text.js';
import { loggableTasks } from '../../worklogs/sight.js';
import type { CommitFilter, Suggestion, WorkTask } from '../schemas.js';
import type { Commit } from './commit.js';
import { codesIn, guessWork } from './guess.js';
import type { Log } from './read.js';

const NOTE_CHARACTERS = 500;

const authorOf = ({ author }: Commit) => clipped(author, 300).replace(/\s+/g, ' ') || '(no author)';

/** By their name, mail address or login, the last also as the first part of an address. */
async function spellingsOf(db: Db, actor: Actor, authors: string[]): Promise<string[]> {
  const me = await db('people').first('name', 'email', 'login').where({ id: actor.id });
  const folded = (text: string) => text.trim().normalize().toLowerCase();
  const names = [me.name, me.email, me.login].filter(Boolean).map(folded);
  return authors.filter((author) => {
    const [name = '', email = ''] = author.split(/[<>]/);
    return [name, email, email.split('@')[0] ?? ''].some((each) => names.includes(folded(each)));
  });
}

/** Gives a function from a commit to the first task that it names by a code that no other has. */
async function taskFinder(db: Db, actor: Actor, commits: Commit[]) {
  const tasks: WorkTask[] = await loggableTasks(db, actor).whereRaw('lower(tasks.code) = any(?)', [
    [...new Set(commits.flatMap(codesIn))],
  ]);
  const byCode = groupBy(tasks, ({ code }) => code.toLowerCase());
  return (commit: Commit) =>
    codesIn(commit)
      .map((code) => byCode.get(code))
      .find((found) => found?.length === 1)?.[0] ?? null;
}

/** Revision numbers repeat from one repository to the next. */
const keyOf = ({ id, message }: Commit) =>
  createHash('sha256').update(`${id} ${message[0]}`).digest('base64url').slice(0, 22);

export async function suggestFromLog(db: Db, actor: Actor, log: Log, filter: CommitFilter) {
  if (log.commits.length > LIMITS.commitsPerLog) {
    const detail = `The log has more than ${LIMITS.commitsPerLog} entries. Shorten it, as with git log --since=1.month`;
    throw invalid('too_many_commits', detail);
  }
  const authors = [...new Set(log.commits.map(authorOf))].sort();
  const asked = authors.filter((author) => author === filter.author || authors.length === 1);
  const spellings = await spellingsOf(db, actor, authors);
  const chosen = asked.every((author) => spellings.includes(author)) ? spellings : asked;
  const own = log.commits.filter((commit) => chosen.includes(authorOf(commit)));
  const unique = [...new Map(own.map((commit) => [keyOf(commit), commit])).values()];
  const work = guessWork(unique.reverse(), await readCompany(db)).filter(
    ({ day }) => day >= (filter.from ?? day) && day <= (filter.to ?? day),
  );
  if (work.length > LIMITS.worklogsPerChange) {
    const detail = `That makes more than ${LIMITS.worklogsPerChange} suggestions. Choose a shorter period.`;
    throw invalid('too_many_commits', detail);
  }
  const taskOf = await taskFinder(db, actor, work);
  const logged: string[] = await db('worklogs')
    .where({ personId: actor.id })
    .whereIn('source', work.map(keyOf))
    .pluck('source');
  const items = work.map((commit): Suggestion => ({
    ...{ key: keyOf(commit), day: commit.day, minutes: commit.minutes, task: taskOf(commit) },
    note: clipped(commit.message[0] ?? '', NOTE_CHARACTERS),
    isLogged: logged.includes(keyOf(commit)),
  }));
  return { format: log.format, authors, author: chosen[0] ?? null, count: unique.length, items };
}
