import { z } from 'zod';
import { DATE_FORMATS } from '../typed/days.js';

export function isZoneName(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(timeZone) && !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

/** Where no screen is, and `/`, which would lead to itself. */
const NO_HOME = /^\/($|\/|(api|assets|signed-in|reset-password|forgot-password)(\/|$))/i;

const isScreen = (path: string) =>
  /^\/(?!\/)[^\s\\\p{Cc}]*$/u.test(path) && !NO_HOME.test(new URL(path, 'http://own').pathname);

export const Options = z.strictObject({
  dateFormat: z.enum(DATE_FORMATS).describe('With `auto`, the browser’s'),
  language: z
    .string()
    .max(20)
    .describe('`en`, `it` or an added language. With `auto`, the browser’s'),
  browserLanguage: z
    .string()
    .max(20)
    .describe('What `auto` stands for in mail. Pages keep it up to date'),
  timeZone: z
    .string()
    .max(100)
    .refine((name) => name === 'auto' || isZoneName(name), 'Expected a zone such as Europe/Rome')
    .describe('An IANA name. With `auto`, the browser’s'),
  theme: z.enum(['system', 'light', 'dark']),
  homePage: z
    .string()
    .max(2000)
    .refine(isScreen, 'Expected the address of a screen of Espalier, such as /projects')
    .describe('The path to which `/` leads'),
});
export type Options = z.output<typeof Options>;
