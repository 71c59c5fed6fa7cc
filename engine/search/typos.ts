const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** How many slips a word may have. Short words and numbers have too many neighbours. */
export function slipsIn(word: string): number {
  if (word.length < 4 || word.length > 40 || /\d/.test(word)) return 0;
  return word.length < 8 ? 1 : 2;
}

/** What a word becomes with one letter missing, added, changed, or swapped with the next. */
export function oneSlipFrom(word: string): string[] {
  const letters = [...word];
  const others = [...new Set([...ALPHABET, ...letters])];
  const spliced = (at: number, count: number, text: string) =>
    letters.toSpliced(at, count, text).join('');
  const variants = [...letters, ''].flatMap((letter, at) => [
    spliced(at, 1, ''),
    spliced(at, 2, `${letters[at + 1] ?? ''}${letter}`),
    ...others.flatMap((other) => [spliced(at, 0, other), spliced(at, 1, other)]),
  ]);
  return [...new Set(variants)];
}

export function isWithinSlips(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (!slips) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (inA: number, inB: number) =>
    isWithinSlips(a.slice(same + inA), b.slice(same + inB), slips - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (isSwap && rest(2, 2));
}
