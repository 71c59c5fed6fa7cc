/** References as they stand in a text, such as `T#P1.2#`. The browser runs this too. */
import { type FoundType, PREFIXES, typeOfLetter } from './types.js';

// A code may have spaces, but doesn't run on into the next reference.
const REFERENCE =
  /(?<![\p{L}\p{N}_])(T#[^#\s][^#\n]{0,199}(?<![\s(][TIREMB]|\s)#|[IREMB]#[\da-fA-F-]{1,36}#)/u;

/** Text and references by turns, so that those at odd places are the references. */
export const splitAtReferences = (text: string): string[] => text.split(REFERENCE);

export const referencesIn = (text: string): string[] => [
  ...new Set(splitAtReferences(text).filter((_, at) => at % 2)),
];

export function readReference(reference: string) {
  const type = typeOfLetter(reference.charAt(0));
  if (!type || referencesIn(reference)[0] !== reference) return undefined;
  return { type, key: reference.slice(2, -1), reference };
}

/** How to refer to something, if it is of a type that can be referred to. */
export function referenceTo(found: { type: FoundType; id: string; code: string | null }) {
  const key = found.type === 'issue' ? found.code?.slice(1) : found.code;
  return [key, found.id]
    .map((each) => `${PREFIXES[found.type].toUpperCase()}#${each ?? ''}#`)
    .find(readReference);
}
