/** Events as iCalendar, for feeds and invitations. */
import ICAL from 'ical.js';
import { groupBy } from '../../collections.js';
import type { Recipient } from '../../mail/outbox.js';
import type { Guest, StoredEvent } from '../model.js';
import { occurrenceAt, overridden, recurs, type Series, timesOf, wordsAt } from '../time/series.js';
import { basicText, dayOf, type Wall, wallText } from '../time/wall.js';
import { instantOf, nameOf } from '../time/zones.js';
import { PARTSTATS } from './read-event.js';
import { type JComponent, type JProperty, ruleProperty, zoneComponent } from './write-zones.js';

export interface Invitation {
  method: 'REQUEST' | 'CANCEL';
  organiser: Recipient;
  invited: Guest[];
  /** It is about this occurrence alone. */
  key?: Wall;
}

/** The library escapes a line feed, but no other control character. */
const text = (name: string, value: string): JProperty => [
  ...([name, {}, 'text'] as const),
  value.replace(/\r\n?/g, '\n').replace(/(?![\n\t])\p{Cc}/gu, ' '),
];

const utc = (name: string, at: number): JProperty => [name, {}, 'date-time', `${wallText(at)}Z`];

/** Only what repeats needs its zone. */
const needsZone = (series: Series) => !series.allDay && series.zone !== 'UTC' && recurs(series);

function keyed(name: string, series: Series, key: Wall): JProperty {
  if (series.allDay) return [name, {}, 'date', dayOf(key)];
  if (!needsZone(series)) return utc(name, instantOf(key, series.zone));
  return [name, { tzid: nameOf(series.zone) }, 'date-time', wallText(key)];
}

function timesAt(series: Series, key: Wall): JProperty[] {
  const occurrence = occurrenceAt(series, key);
  const { allDay, start, end } = timesOf(occurrence);
  if (allDay)
    return [
      ['dtstart', {}, 'date', start],
      ['dtend', {}, 'date', end],
    ];
  return [utc('dtstart', occurrence.start), ...(end > start ? [utc('dtend', occurrence.end)] : [])];
}

function recurrenceOf(series: Series): JProperty[] {
  const { allDay, start, days, seconds, rule, zone } = series;
  const times: JProperty[] = needsZone(series)
    ? [
        keyed('dtstart', series, start),
        ['duration', {}, 'duration', `P${days ? `${days}D` : ''}T${seconds}S`],
      ]
    : timesAt({ ...series, overrides: {} }, start);
  if (rule) {
    const last = (wall: Wall) =>
      allDay ? basicText(wall).slice(0, 8) : `${basicText(instantOf(wall, zone))}Z`;
    const end = rule.count
      ? `;COUNT=${rule.count}`
      : rule.until
        ? `;UNTIL=${last(rule.until)}`
        : '';
    times.push(ruleProperty(rule.pattern + end));
  }
  return [
    ...times,
    ...series.added.map((key) => keyed('rdate', series, key)),
    ...series.skipped.map((key) => keyed('exdate', series, key)),
  ];
}

function person(role: string, { name, address }: Recipient, more = {}): JProperty {
  const cn = name.replace(/["^\\\p{Cc}]/gu, '');
  return [role, { ...(cn && { cn }), ...more }, 'cal-address', `mailto:${address}`];
}

function invitationOf({ method, organiser, invited }: Invitation): JProperty[] {
  const asks = (guest: Guest) => ({ partstat: PARTSTATS[guest.answer], rsvp: 'TRUE' });
  return [
    text('status', method === 'CANCEL' ? 'CANCELLED' : 'CONFIRMED'),
    person('organizer', organiser),
    ...invited.map((guest) => person('attendee', guest, method === 'CANCEL' ? {} : asks(guest))),
  ];
}

function componentsOf(event: StoredEvent, invitation?: Invitation): JComponent[] {
  const { series, reminderMinutes } = event;
  const shared: JProperty[] = [
    text('uid', event.uid),
    ['sequence', {}, 'integer', event.sequence],
    utc('dtstamp', Date.parse(event.changedAt)),
    text('class', event.isPrivate ? 'PRIVATE' : 'PUBLIC'),
    text('categories', event.type.toUpperCase()),
    ...(event.isUnavailable
      ? [['x-microsoft-cdo-busystatus', {}, 'unknown', 'OOF'] as JProperty]
      : []),
    ...(invitation ? invitationOf(invitation) : []),
  ];
  const alarm: JComponent = [
    'valarm',
    [
      text('action', 'DISPLAY'),
      text('description', 'Reminder'),
      ['trigger', {}, 'duration', `-PT${reminderMinutes}M`],
    ],
    [],
  ];
  const alarms = reminderMinutes === null || invitation?.method === 'CANCEL' ? [] : [alarm];
  const component = (
    { title, description, place }: ReturnType<typeof wordsAt>,
    times: JProperty[],
  ): JComponent => [
    'vevent',
    [
      ...shared,
      ...times,
      text('summary', title),
      text('description', description),
      text('location', place),
    ],
    alarms,
  ];
  const instance = (key: Wall) =>
    component(wordsAt(event, key), [keyed('recurrence-id', series, key), ...timesAt(series, key)]);
  if (invitation?.key !== undefined) return [instance(invitation.key)];
  if (!recurs(series))
    return [component(wordsAt(event, series.start), timesAt(series, series.start))];
  const exceptions = overridden(series).filter((key) => !series.skipped.includes(key));
  return [
    component(event, recurrenceOf(series)),
    ...(invitation?.method === 'CANCEL' ? [] : exceptions.map(instance)),
  ];
}

export function writeCalendar(
  events: StoredEvent[],
  about: Invitation | { name: string },
  now: Date,
) {
  const invitation = 'method' in about ? about : undefined;
  const zoned = events.map(({ series }) => series).filter(needsZone);
  const zones = [...groupBy(zoned, ({ zone }) => nameOf(zone)).values()].flatMap(
    ([one, ...rest]) =>
      one
        ? [
            zoneComponent(
              one.zone,
              Math.min(one.start, ...rest.map(({ start }) => start)),
              now.getTime(),
            ),
          ]
        : [],
  );
  const head: JProperty[] = [
    text('version', '2.0'),
    text('prodid', '-//Espalier//Agenda//EN'),
    'method' in about
      ? text('method', about.method)
      : ['x-wr-calname', {}, 'unknown', about.name.replace(/[\\,;\p{Cc}]/gu, ' ')],
  ];
  const components = events.flatMap((event) => componentsOf(event, invitation));
  return ICAL.stringify(['vcalendar', head, [...zones, ...components]]);
}
