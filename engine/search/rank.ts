import type { FoundType } from './types.js';

export interface Match {
  type: FoundType;
  id: string;
  sourceId: string;
  part: number;
  title: string;
  /** 4 if the title has the words as typed, 3 if in another form; 2 and 1 likewise for all its text. */
  closeness: number;
  /** From 0 to 1: how often the words occur. */
  density: number;
}

/** One character for each, so that a place in the result is the same place in the text. */
const plain = (text: string) =>
  text.replace(/[^a-z\d]/g, (letter) => letter.normalize('NFD').toLowerCase().charAt(0));

/** Each thing once, the best first. `useOf` is how much the person returns to it. */
export function ranked(matches: Match[], text: string, useOf: (match: Match) => number): Match[] {
  const wanted = plain(text.replace(/["“”]/g, ''));
  function scoreOf(match: Match): number {
    const title = plain(match.title);
    const fit = match.closeness > 2 ? Math.min(1, wanted.length / title.length) : 0;
    const isWhole = title === wanted ? 1 : 0;
    const use = Math.min(3, Math.log2(1 + useOf(match)) * 0.6);
    // Worklogs are many and alike. Part -1 has no text to quote.
    const dullness = (match.type === 'worklog' ? 0.5 : 0) + (match.part < 0 ? 0.2 : 0);
    return match.closeness + isWhole + fit / 2 + match.density / 4 + use - dullness;
  }
  const seen = new Set<string>();
  return matches
    .map((match) => ({ match, score: scoreOf(match) }))
    .sort((a, b) => b.score - a.score || a.match.id.localeCompare(b.match.id))
    .map(({ match }) => match)
    .filter(({ type, id }) => !seen.has(type + id) && seen.add(type + id));
}

const [BEFORE, LENGTH] = [40, 140];

/** The piece of a text around the first of the words, or nothing if it has none of them. */
export function excerptOf(body: string, words: string[]): string {
  const text = body.replace(/\s+/g, ' ').trim();
  const folded = plain(text);
  const found = Math.min(...words.map((word) => folded.indexOf(word)).filter((at) => at >= 0));
  if (found === Infinity) return '';
  const start =
    found > BEFORE ? Math.min(found, text.indexOf(' ', found - BEFORE) + 1 || found) : 0;
  const piece = text.slice(start, start + LENGTH).toWellFormed();
  return `${start ? '…' : ''}${piece}${start + LENGTH < text.length ? '…' : ''}`;
}
