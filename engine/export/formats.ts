/** The browser runs this too. */
export const FORMATS = ['xlsx', 'csv', 'csv-semicolon'] as const;
export type Format = (typeof FORMATS)[number];
