/** All that is fetched only for those who read Italian. */
export { dateItIT as dateLocale, itIT as locale } from 'naive-ui';
export { default as messages } from './it';
