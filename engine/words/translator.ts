/**
 * The server words everything in English, which programs rely on and the database keeps. Where a
 * person reads it, this finds the catalogue's sentences in it again, and puts theirs in their place.
 */
import { formsOf, type Part } from './syntax.js';

export interface Translator {
  /** A text that the server has worded. What isn't in the catalogue stays English. */
  said(text: string): string;
  /** A text that may as well be somebody's own, and so has to fit a sentence beyond doubt. */
  saidIfOwn(text: string): string;
  /** A name that may have come with Espalier, such as a role's. It has to fit whole. */
  shipped(name: string): string;
}

interface Pattern {
  english: Part[];
  own: Part[];
  /** Its words between the values. */
  words: string[];
  /** So short that somebody's own text could fit it by chance. */
  isLoose: boolean;
}

/** `known` counts the characters that the catalogue accounts for. The reading with most wins. */
interface Reading {
  text: string;
  known: number;
}

/** Past these, the rest of a text stays as it is, so that none can take long. */
const [MOST_CHARACTERS, MOST_READINGS] = [4_000, 300];

const OWN_TEXT = /^(title|name|actor|person|note|project\w*|login|path|host|owner|names)\d*$/;
const COUNT = /^(number|count|index|line|row|page|version|pass|minutes|more|rest)\d*$/;
/** Such a sentence lacks its subject, as in “has no output column.” */
const PREDICATE =
  /^(has|is|isn’t|can|can’t|doesn’t|must|goes|calls|sets|needs|maps|says|counts|leaves|holds|fills|was|keeps) /;
const BREAK = /\n+|(?<=[.?]) (?=[^a-z]|[\w.]+: )|: |; | · |, | and /g;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

const count = (text: string, sign: string) => text.split(sign).length;
const isBalanced = (text: string) => count(text, '“') === count(text, '”');
const isWords = (part: Part | undefined) => typeof part === 'string';

function patternOf(english: Part[], own: Part[]): Pattern {
  const words = english.filter(isWords);
  const all = words.join('');
  const least = isWords(english[0]) && /^[A-Z]/.test(all) ? 9 : 24;
  return { english, own, words, isLoose: all.length < least && !all.includes('“') };
}

/** What stands for each placeholder, if the text fits. A value never ends within quotes. */
function valuesIn(text: string, parts: Part[]) {
  const values = new Map<string, { text: string; isOwn: boolean }>();
  let at = 0;
  for (const [index, part] of parts.entries()) {
    if (isWords(part)) {
      if (!text.startsWith(part, at)) return undefined;
      at += part.length;
      continue;
    }
    const next = parts[index + 1] ?? '';
    let end: number;
    if (isWords(next) && index >= parts.length - 2) end = text.length - next.length;
    else if (!isWords(next)) end = Math.max(at, text.slice(at).search(/[ ,]/) + at);
    else {
      end = text.indexOf(next, at);
      while (end >= 0 && !isBalanced(text.slice(at, end))) end = text.indexOf(next, end + 1);
    }
    if (end < at) return undefined;
    const value = text.slice(at, end);
    const isQuoted = !isBalanced(text.slice(0, at));
    if (!isBalanced(value) && !isQuoted) return undefined;
    values.set(part.name, { text: value, isOwn: isQuoted || OWN_TEXT.test(part.name) });
    at = end;
  }
  return at === text.length ? values : undefined;
}

/** The server writes a day as 3 Mar 2027, and a number as 1,000. */
function inOwnFormat(value: string, language: string): string {
  if (language === 'en') return value;
  if (/^\d{1,3}(,\d{3})+$/.test(value))
    return Number(value.replaceAll(',', '')).toLocaleString(language);
  const [, day, month = '?', year] = /^(\d\d?) ([A-Z][a-z]{2})t? (\d{4})$/.exec(value) ?? [];
  if (!MONTHS.includes(month)) return value;
  const date = new Date(Number(year), MONTHS.indexOf(month) / 3, Number(day));
  return date.toLocaleDateString(language, { dateStyle: 'medium' });
}

/** `sentences` has the language's own for each English one. */
export function translatorOf(sentences: Record<string, string>, language: string): Translator {
  const whole = new Map<string, string>();
  const patterns: Pattern[] = [];
  for (const pair of Object.entries(sentences)) {
    const [english = [], own = []] = pair.map((label) => formsOf(label)[0]);
    if (english.every(isWords)) whole.set(english.join(''), own.filter(isWords).join(''));
    else patterns.push(patternOf(english, own));
    if (PREDICATE.test(pair[0])) {
      const subject = (parts: Part[]): Part[] =>
        isWords(parts[0])
          ? [{ name: 'subject' }, ` ${parts[0]}`, ...parts.slice(1)]
          : [{ name: 'subject' }, ' ', ...parts];
      patterns.push(patternOf(subject(english), subject(own)));
    }
  }

  function translate(all: string, isServers: boolean): string {
    const readings = new Map<string, Reading>();

    function byPattern(text: string, { english, own, words, isLoose }: Pattern, isSure: boolean) {
      const values = words.every((each) => text.includes(each)) && valuesIn(text, english);
      if (!values) return [];
      let [known, isBorneOut, hasStrayWords] = [words.join('').length, false, false];
      const filled = new Map<string, string>();
      for (const [name, value] of values) {
        const inner = value.isOwn ? { text: value.text, known: 0 } : read(value.text, false);
        filled.set(name, value.isOwn ? value.text : inOwnFormat(inner.text, language));
        known += inner.known;
        hasStrayWords ||= !value.isOwn && /\b[a-z]+ [a-z]+\b/.test(value.text);
        isBorneOut ||= inner.known > 0 || /^#?\d*\s?“.*”$/s.test(value.text);
        isBorneOut ||= COUNT.test(name) && /^[\d,]+$/.test(value.text);
      }
      if (isLoose && !isBorneOut && (!isSure || hasStrayWords)) return [];
      const parts = own.map((part) => (isWords(part) ? part : filled.get(part.name)));
      return [{ text: parts.join(''), known }];
    }

    function* byParts(text: string, isSure: boolean, hasPattern: boolean): Generator<Reading> {
      for (const { 0: sign, index } of text.matchAll(BREAK)) {
        if (readings.size > MOST_READINGS) return;
        if (!isBalanced(text.slice(0, index)) || (hasPattern && sign === ': ')) continue;
        const needsBoth = !isSure || sign === ', ' || sign === ' and ';
        const first = read(text.slice(0, index), !needsBoth, isSure && sign === ' ');
        if (needsBoth && !first.known) continue;
        const rest = read(text.slice(index + sign.length), isSure && /^\s+$/.test(sign));
        if (needsBoth && !rest.known) continue;
        const between = sign === ' and ' ? ` ${whole.get('and') ?? 'and'} ` : sign;
        yield { text: first.text + between + rest.text, known: first.known + rest.known };
      }
    }

    function read(text: string, isSure: boolean, maySplit = true): Reading {
      const own = whole.get(text);
      if (own !== undefined) return { text: own, known: text.length };
      const key = `${isSure} ${maySplit} ${text}`;
      const before = readings.get(key);
      let best = before ?? { text, known: 0 };
      if (before || readings.size > MOST_READINGS || !/[a-z]/.test(text)) return best;
      readings.set(key, best);
      const found = patterns.flatMap((pattern) => byPattern(text, pattern, isSure));
      // What follows the colon of “Minutes: …” is that sentence's value, and no sentence.
      const hasPattern =
        found.length > 0 &&
        patterns.some(({ words: [start = ''] }) => start.endsWith(': ') && text.startsWith(start));
      // Sentences are put together with a space before them, or a full stop after.
      const [, lead = '', core = text, stop = ''] = /^([ ,]*)(.*?)(\.?)$/s.exec(text) ?? [];
      if (lead || stop) {
        const inner = read(lead ? core + stop : core, isSure, maySplit && !!lead);
        found.push({ ...inner, text: lead ? lead + inner.text : inner.text + stop });
      }
      if (maySplit) found.push(...byParts(text, isSure, hasPattern));
      for (const reading of found) if (reading.known > best.known) best = reading;
      readings.set(key, best);
      return best;
    }

    if (all.length > MOST_CHARACTERS || !(whole.size + patterns.length)) return all;
    const { text, known } = read(all, isServers, isServers);
    return known ? text : all;
  }

  return {
    said: (text) => translate(text, true),
    saidIfOwn: (text) => translate(text, false),
    shipped: (name) => whole.get(name) ?? name,
  };
}
