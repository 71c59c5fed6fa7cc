/** The component library's own words, which are fetched only for those who read Italian. */
export { dateItIT as dateLocale, itIT as locale } from 'naive-ui';
