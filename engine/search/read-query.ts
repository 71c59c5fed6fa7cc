import { type FoundType, typeOfLetter } from './types.js';

export interface Query {
  type?: FoundType;
  /** Without the prefix. */
  text: string;
  parts: { text: string; isExact: boolean }[];
}

/** Any text is a query: an unknown prefix is a word, and an open quote runs to the end. */
export function readQuery(typed: string): Query {
  const [, letter = ''] = /^\s*([a-z]):/i.exec(typed) ?? [];
  // People are resources, but few would think of the r.
  const type = typeOfLetter(letter.replace(/p/i, 'r'));
  const text = (type ? typed.slice(typed.indexOf(':') + 1) : typed).trim();
  const parts = text.split(/["“”]/).map((part, at) => ({ text: part, isExact: at % 2 === 1 }));
  return { type, text, parts: parts.filter((part) => part.text.trim()) };
}
