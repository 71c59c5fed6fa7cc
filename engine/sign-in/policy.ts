import type { PasswordPolicy } from './schemas.js';

const DAY_MS = 24 * 3_600_000;
/** Letters of scripts that have no case count as lower case. */
const KINDS = [/[\p{Ll}\p{Lo}]/u, /\p{Lu}/u, /\p{N}/u, /[^\p{L}\p{N}]/u];

export interface Owner {
  name: string;
  login: string | null;
}

export function rulesInWords({ minLength, minKinds, refusesOwnName }: PasswordPolicy): string {
  const kinds =
    minKinds > 1 ? `, with ${minKinds} of: lower case, capitals, digits, other signs` : '';
  return `At least ${minLength} characters${kinds}.${refusesOwnName ? ' No part of the name or login.' : ''}`;
}

/** What to do about a password that the policy refuses. */
export function faultOf(password: string, policy: PasswordPolicy, { name, login }: Owner) {
  if (password.length < policy.minLength)
    return `Use a password of at least ${policy.minLength} characters.`;
  if (KINDS.filter((kind) => kind.test(password)).length < policy.minKinds)
    return `Use ${policy.minKinds} of these in the password: lower case, capitals, digits, other signs.`;
  const fold = (text: string) => text.normalize('NFKC').toLowerCase();
  const words = fold(`${name} ${login?.split('@')[0] ?? ''}`).match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  const word = policy.refusesOwnName && words.find((each) => fold(password).includes(each));
  return word ? `Leave “${word}” out of the password: it is part of the name or login.` : undefined;
}

export const hasExpired = (setAt: string, { expiryDays }: PasswordPolicy, now: Date) =>
  expiryDays !== null && now.getTime() >= Date.parse(setAt) + expiryDays * DAY_MS;
