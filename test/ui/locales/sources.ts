import { readdirSync, readFileSync } from 'node:fs';

/** The UI's code by path, without its messages. */
export const SOURCES = readdirSync('ui', { recursive: true })
  .filter((name) => /\.(ts|vue)$/.test(name) && !/^locales\/(en|it)\/|\.d\.ts$/.test(name))
  .map((name) => ({ name, code: readFileSync(`ui/${name}`, 'utf8') }));
