/** Finds the statuses, severities, types and people that a file's words stand for. */
import { groupBy } from '../../collections.js';
import type { Named } from '../../fields.js';
import { folded } from '../../tables/rows.js';
import { clipped } from '../../text.js';
import { Unreadable } from '../../typed/unreadable.js';
import type { IssueStatus } from '../model.js';
import { SEVERITIES } from '../severities.js';
import type { ImportOptions } from './schemas.js';
import { severityCalled, statusCalled, typeCalled } from './vocabulary.js';

export interface Company {
  statuses: IssueStatus[];
  types: Named[];
  /** With the mail address and login, as far as the importing person may know them. */
  people: (Named & { email: string | null; login: string | null })[];
  hoursPerDay: number;
}

const called = <T extends Named>(all: T[], word = '') =>
  all.find(({ name }) => name === word) ??
  all.find(({ name }) => folded(name) && folded(name) === folded(word));

function replacer(lines = '') {
  const pairs = lines.split('\n').map((line) => /^(.*?)=(.*)$/.exec(line.trim()) ?? []);
  const words = new Map(pairs.map(([, from = '', to]) => [from.toLowerCase(), to]));
  return (word: string) => words.get(word.toLowerCase());
}

export function valueFinders({ statuses, types, people }: Company, options: ImportOptions) {
  const unknown = { statuses: new Set<string>(), severities: new Set<string>() };
  const replacers = {
    statuses: replacer(options.statuses),
    severities: replacer(options.severities),
  };
  const offered = { statuses: statuses.map(({ name }) => name), severities: SEVERITIES };

  const choice =
    <T>(kind: keyof typeof unknown, what: string, find: (word: string) => T | undefined) =>
    (cell: string): T => {
      const word = clipped(cell.replace(/[\s=]+/g, ' '), 100);
      const replacement = replacers[kind](word);
      const found = find(replacement ?? word);
      if (!found || replacement) unknown[kind].add(word);
      if (found) return found;
      throw new Unreadable(
        `There is no ${what} “${replacement ?? word}”. Choose one for it: ${offered[kind].join(', ')}.`,
      );
    };

  function findStatus(word: string) {
    const usual = statusCalled(word);
    const isClosed = usual === 'Closed' || usual === 'Rejected';
    const alike = statuses.filter((status) => status.isClosed === isClosed);
    return called(statuses, word) ?? (usual && (called(alike, usual) ?? alike[0]));
  }

  const keys = people.flatMap((person) =>
    [...new Set([person.name, person.email, person.login].map((key) => folded(key ?? '')))]
      .filter(Boolean)
      .map((key) => ({ key, person })),
  );
  const peopleBy = groupBy(keys, ({ key }) => key);

  return {
    unknown,
    status: choice('statuses', 'status', findStatus),
    severity: choice('severities', 'severity', (word) => severityCalled(word.replace(/\(.*/, ''))),
    type: (word: string) => called(types, word) ?? called(types, typeCalled(word)),
    /** Nobody, if two fit. */
    person(word: string) {
      const [first, second] = peopleBy.get(folded(word)) ?? [];
      return second ? undefined : first?.person;
    },
  };
}
