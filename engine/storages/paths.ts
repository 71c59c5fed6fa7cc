import { invalid } from '../refusal.js';

const MOST_NAME_BYTES = 255;
const MOST_DEPTH = 50;

/** The names in a path such as `plans/2027`. None of them can lead up, or to another drive. */
export function namesIn(path: string): string[] {
  const names = path.split('/').filter((name) => name && name !== '.');
  const isOdd = (name: string) =>
    /^[. ]+$|[\\\p{Cc}]|^[a-z]:$/iu.test(name) || Buffer.byteLength(name) > MOST_NAME_BYTES;
  if (names.length <= MOST_DEPTH && !names.some(isOdd)) return names;
  throw invalid(
    'invalid_path',
    `“${path.slice(0, 200)}” is no path inside the folder. Use up to ${MOST_DEPTH} names parted by /, without “..” or \\.`,
  );
}
