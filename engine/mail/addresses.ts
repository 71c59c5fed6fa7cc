import type { Recipient } from './outbox.js';

/** Stricter than mail allows: nothing in it can end a header, or begin a second address. */
const ADDRESS = /^(?=.{1,254}$)[^\p{C}\s@"(),:;<>[\\\]]+@[\p{L}\p{N}][\p{L}\p{N}.-]*$/u;

export const isAddress = (text: string): boolean => ADDRESS.test(text);

/** For `ada@example.com`, or `Ada <ada@example.com>`. */
export function addressIn(entry: string): Recipient | undefined {
  const [, name = '', address = entry] = /^([^<>]{0,200})<([^<>]*)>$/.exec(entry) ?? [];
  return isAddress(address) ? { name: name.replace(/["\p{Cc}]/gu, '').trim(), address } : undefined;
}
