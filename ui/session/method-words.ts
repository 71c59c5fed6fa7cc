/** For screens that are in English only. */
export { default as METHOD_WORDS } from '../locales/en/methods';
