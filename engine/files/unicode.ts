import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** The Unicode form that a byte-order mark shows, or the zero bytes of a file without one. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString('hex');
  if (/^(fffe0000|..000000)/.test(head)) return 'utf-32le';
  if (/^(0000feff|000000..)/.test(head)) return 'utf-32be';
  if (/^(fffe|..00..00)/.test(head)) return 'utf-16le';
  if (/^(feff|00..00..)/.test(head)) return 'utf-16be';
  return undefined;
}

/** For a text that doesn't name its encoding. What is no Unicode is taken to be `narrow`. */
export const textOf = (bytes: Buffer, narrow = 'windows-1252'): string =>
  iconv.decode(bytes, wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : narrow));
