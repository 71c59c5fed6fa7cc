interface Numbering {
  read(text: string): number | undefined;
  /** `like` is a sibling's number as written, for its case and its leading zeros. */
  write(number: number, like: string): string;
}

const inCaseOf = (like: string, text: string) =>
  like === like.toLowerCase() ? text.toLowerCase() : text;

const DIGITS: Numbering = {
  read: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
  write: (number, like) => String(number).padStart(like.startsWith('0') ? like.length : 0, '0'),
};

const letters = (number: number): string =>
  number
    ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26))
    : '';

const LETTERS: Numbering = {
  read: (text) =>
    /^[a-z]{1,2}$/i.test(text)
      ? [...text].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0)
      : undefined,
  write: (number, like) => inCaseOf(like, letters(number)),
};

const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(number: number): string {
  const [numeral, value] = NUMERALS.find(([, each]) => each <= number) ?? ['', 0];
  return value ? numeral + roman(number - value) : '';
}

const ROMAN: Numbering = {
  read(text) {
    let [rest, sum] = [text.toUpperCase(), 0];
    for (const [numeral, value] of NUMERALS) {
      for (; rest.startsWith(numeral); sum += value) rest = rest.slice(numeral.length);
    }
    return sum && roman(sum) === text.toUpperCase() ? sum : undefined;
  },
  write: (number, like) => inCaseOf(like, roman(number)),
};

function split(code: string) {
  const [, stem = '', suffix = ''] = /^(.*?)(\d+|(?<!\p{L})(?:[a-z]+|[A-Z]+))$/u.exec(code) ?? [];
  const isNumbered = [DIGITS, LETTERS, ROMAN].some((style) => style.read(suffix) !== undefined);
  return isNumbered ? [{ stem, suffix }] : [];
}

function numberingOf(suffixes: string[], last: string): Numbering {
  if (DIGITS.read(last) !== undefined) return DIGITS;
  if (LETTERS.read(last) === undefined) return ROMAN;
  // C and D are letters, I and V numerals, and I after H is a letter again.
  const worded = suffixes.filter((suffix) => DIGITS.read(suffix) === undefined);
  const isRoman =
    worded.every(ROMAN.read) && worded.some((suffix) => /^([IVX]|..+)$/i.test(suffix));
  return isRoman ? ROMAN : LETTERS;
}

/** The codes for a parent's next children, going on in the pattern of those that it has. */
export function* nextCodes(parentCode: string, siblingCodes: string[]): Generator<string, never> {
  const numbered = siblingCodes.flatMap(split);
  // One that was moved here keeps its code, and shouldn't set the pattern.
  const isNative = ({ stem }: { stem: string }) =>
    stem.startsWith(parentCode) && /^[^\p{L}\p{N}]?$/u.test(stem.slice(parentCode.length));
  const { stem, suffix } = numbered.findLast(isNative) ??
    numbered.at(-1) ?? { stem: `${parentCode}.`, suffix: '1' };
  const suffixes = numbered.filter((each) => each.stem === stem).map((each) => each.suffix);
  const numbering = numberingOf(suffixes, suffix);
  let number = suffixes.reduce((most, each) => Math.max(most, numbering.read(each) ?? 0), 0);
  for (;;) yield stem + numbering.write(++number, suffix);
}
