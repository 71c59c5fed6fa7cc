/** What a person can choose when a file leaves it open. The browser offers these. */
export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' };
export type Separator = keyof typeof SEPARATORS;

export const DATE_ORDERS = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The API takes any other name that iconv-lite knows, too. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Western (Windows, Latin-1)',
  macintosh: 'Western (Mac)',
  cp850: 'Western (DOS)',
  'iso-8859-15': 'Western (Latin-9)',
  'windows-1250': 'Central European (Windows)',
  'iso-8859-2': 'Central European (Latin-2)',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (KOI8)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  shift_jis: 'Japanese',
  gb18030: 'Chinese (simplified)',
  big5: 'Chinese (traditional)',
  'euc-kr': 'Korean',
};
