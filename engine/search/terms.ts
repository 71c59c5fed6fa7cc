/**
 * Turns a query into tsqueries. The index holds words as they are written, so a word's other forms
 * and spellings are looked up in the vocabulary, which no answer ever shows.
 */
import { groupBy } from '../collections.js';
import type { Db } from '../store/connection.js';
import type { Query } from './read-query.js';
import { isWithinSlips, oneSlipFrom, slipsIn } from './typos.js';

export interface Term {
  /** More than one only in a phrase. */
  words: string[];
  isExact: boolean;
  /** What may stand for the word. */
  forms: string[];
  /** Whether a word of the vocabulary begins with it. */
  isBegun?: boolean;
}

const MOST_MISSPELT_WORDS = 8;

const stem = (language: string) => `${language} = (ts_lexize('${language}_stem', lexeme))[1]`;

export async function termsOf(db: Db, { parts }: Query): Promise<Term[]> {
  type Row = { part: number; word: string; forms: string[]; begun: boolean };
  const { rows } = await db.raw<{ rows: Row[] }>(
    `select part::integer - 1 as part, lexeme as word,
            array(select distinct word from search_words
                   where ${stem('english')} or ${stem('italian')}) as forms,
            coalesce((select word ^@ lexeme from search_words
                       where word >= lexeme collate "C" order by word limit 1), false) as begun
       from unnest(?::text[]) with ordinality as given (text, part),
            unnest(search_vector(text)), unnest(positions) place
      order by part, place`,
    [parts.map(({ text }) => text)],
  );
  return [...groupBy(rows, ({ part }) => part)].flatMap(([part, words]): Term[] =>
    parts[part]?.isExact
      ? [{ words: words.map(({ word }) => word), isExact: true, forms: [] }]
      : words.map(({ word, forms, begun }) => ({
          words: [word],
          isExact: false,
          forms,
          isBegun: begun,
        })),
  );
}

async function spellingsOf(db: Db, word: string): Promise<string[]> {
  const slips = slipsIn(word);
  if (!slips) return [];
  const words = db('searchWords').whereRaw('word = any(?)', [oneSlipFrom(word)]);
  if (slips > 1) {
    const start = [...word].slice(0, 3).join('');
    words.orWhereRaw('word ^@ ? and abs(length(word) - ?) <= 2', [start, word.length]);
  }
  const near: string[] = await words.pluck('word');
  return near.filter((other) => other !== word && isWithinSlips(word, other, slips));
}

/** The same terms with their near spellings, or nothing if there are none. */
export async function withTypos(db: Db, terms: Term[]): Promise<Term[] | undefined> {
  if (terms.length > MOST_MISSPELT_WORDS) return undefined;
  const widened: Term[] = [];
  for (const term of terms) {
    const near = term.isExact ? [] : await spellingsOf(db, term.words.join(''));
    widened.push(near.length ? { ...term, forms: [...term.forms, ...near] } : term);
  }
  return widened.some((term, at) => term !== terms[at]) ? widened : undefined;
}

const quoted = (word: string) => `'${word.replace(/['\\]/g, '$&$&')}'`;
const exactly = ({ words }: Term) => words.map(quoted).join(' <-> ');
const loosely = (term: Term) =>
  term.isExact ? exactly(term) : [`${exactly(term)}:*`, ...term.forms.map(quoted)].join(' | ');
const all = (terms: Term[], write: (term: Term) => string) =>
  terms.map((term) => `(${write(term)})`).join(' & ');

/** So many words begin with one or two given letters that the index is no help with those. */
const isTelling = ({ isExact, words }: Term) => isExact || words.join('').length > 2;

export const tsQueries = (terms: Term[]) => ({
  exact: all(terms, exactly),
  loose: all(terms, loosely),
  telling: all(terms.filter(isTelling), loosely),
});
