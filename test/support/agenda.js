import { readCalendar } from '../../engine/agenda/ical/read.js';
import { occurrencesIn, timesOf, wordsAt } from '../../engine/agenda/time/series.js';

/** A component from properties that are parted by `|`. */
export const part = (name, ...lines) =>
  [`BEGIN:${name}`, ...lines.flatMap((line) => line.split('|')), `END:${name}`].join('\r\n');

export const vevent = (...lines) => part('VEVENT', ...lines);
export const ics = (...parts) => `${part('VCALENDAR', 'VERSION:2.0', ...parts)}\r\n`;

const short = (time) => time.replace(/:00\.000Z$/, '');

export const occurrencesOf = (content, from = '2000-01-01', to = '2031-01-01') =>
  occurrencesIn(content.series, Date.parse(from), Date.parse(to), 'UTC').map((each) => ({
    ...timesOf(each),
    ...wordsAt(content, each.key),
  }));

/** In UTC, to the minute. */
export const startsOf = (items) => items.map(({ start }) => short(start));

/** A file's occurrences, for somebody in Rome. */
export async function readAll(file, ...period) {
  const { entries, warnings } = await readCalendar(Buffer.from(file), 'Europe/Rome');
  const items = entries
    .flatMap(({ content }) => (content ? occurrencesOf(content, ...period) : []))
    .sort((a, b) => a.start.localeCompare(b.start));
  return { entries, warnings, items, starts: startsOf(items) };
}

/** March 2077 begins on a Monday. */
export const agendaOf = async (person, more = '') =>
  (await person.read(`/agenda?from=2077-03-01T00:00:00Z&to=2077-04-01T00:00:00Z${more}`)).items;

export const at = (day, from, to = from + 1) => {
  const time = (hour) => new Date(Date.UTC(2077, 2, day, hour)).toISOString();
  return { start: time(from), end: time(to) };
};
