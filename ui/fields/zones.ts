/** Some browsers list these cities only under their former spellings. */
const RENAMED = [
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Asia/Ho_Chi_Minh',
  'Asia/Yangon',
  'Europe/Kyiv',
];

export const ZONES = [
  ...new Set([...Intl.supportedValuesOf('timeZone'), ...RENAMED, 'UTC']),
].sort();
