/** MPX is written in the language of the MS Project that saved it. All words here are plain. */
import { plainWords } from '../../exchange/names.js';

export const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const;

interface Language {
  code: string;
  /** The name of the duration's column, which gives the language away. */
  duration: string;
  /** In the order of UNITS. */
  units: string[];
  /** How a unit becomes one of elapsed time. */
  elapsed: RegExp;
  /** In the order of LINK_CODES. */
  links: string[];
  /** As soon as possible, must start on, must finish on, start no earlier than. */
  constraints: string[];
}

function language(code: string, duration: string, units: string, elapsed: RegExp, rest: string) {
  const [links = '', ...constraints] = rest.split(', ');
  return { code, duration, units: units.split(' '), elapsed, links: links.split(' '), constraints };
}

const LANGUAGES: Language[] = [
  language(
    ...(['en', 'duration'] as const),
    'm|min|mins|minute|minutes h|hr|hrs|hour|hours d|dy|day|days w|wk|wks|week|weeks mo|mon|mons|month|months y|yr|year|years',
    /^e/,
    'ff fs sf ss, as soon as possible, must start on, must finish on, start no earlier than',
  ),
  language(
    ...(['de', 'dauer', 'm|min h|std t|tag|tage w|woche|wochen mon y', /^f/] as const),
    'ee ea ae aa, so fruh wie moglich, muss anfangen am, muss enden am, anfang nicht fruher als',
  ),
  language(
    ...(['fr', 'duree', 'm h j|jour|jours s|sm ms|mois a', /e$/] as const),
    'ff fd df dd, des que possible, doit commencer le, doit finir le, debut au plus tot le',
  ),
  language(
    ...(['es', 'duracion', 'm h d|dia|dias s ms a', /^e/] as const),
    'ff fc cf cc, lo antes posible, debe comenzar el, debe finalizar el, no comenzar antes del',
  ),
  language(
    ...(['pt', 'duracao', 'm h d s mes a', /^e/] as const),
    'tt ti it ii, o mais breve possivel, deve iniciar em, deve terminar em, nao iniciar antes de',
  ),
  language(
    ...(['it', 'durata', 'r o|h g s m a', /^t/] as const),
    'ff fi if ii, appena possibile, deve cominciare il, deve finire il, non iniziare prima di',
  ),
  language('sv', 'varaktighet', 'm t d w|v mon y', /^e/, 'ff fs sf ss'),
];

export const YES = ['yes', 'ja', 'oui', 'si', 'sim', 'true', '1'];
export const NOT_AVAILABLE = ['', 'na', 'nv', 'nc', 'nod', 'nd'];

const MONTHS = LANGUAGES.flatMap(({ code }) => {
  const format = new Intl.DateTimeFormat(code, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, at) => plainWords(format.format(Date.UTC(2000, at))));
});

/** From 1, for a month's name or a beginning of it that only one month has. */
export function monthOf(word: string): number | undefined {
  if (word === 'mrz') return 3;
  const found = new Set(MONTHS.flatMap((name, at) => (name.startsWith(word) ? (at % 12) + 1 : [])));
  return word.length >= 3 && found.size === 1 ? [...found][0] : undefined;
}

/** Looks words up in the file's own language first: “t” is a day in German, an hour in Swedish. */
export function vocabulary(columns: string[]) {
  const names = columns.map(plainWords);
  const own = LANGUAGES.filter(({ duration }) => names.includes(duration));
  const languages = [...own, ...LANGUAGES];
  const placeOf = (listOf: (each: Language) => string[], word: string) =>
    languages.map((each) => listOf(each).indexOf(word)).find((at) => at >= 0);
  return {
    link: (word: string) => placeOf((each) => each.links, word),
    constraint: (words: string) => placeOf((each) => each.constraints, words),
    unit(word: string) {
      for (const { units, elapsed } of languages) {
        for (const stem of [word, word.replace(elapsed, '')]) {
          const unit = UNITS[units.findIndex((spellings) => spellings.split('|').includes(stem))];
          if (unit) return { unit, isElapsed: stem !== word };
        }
      }
      return undefined;
    },
  };
}
