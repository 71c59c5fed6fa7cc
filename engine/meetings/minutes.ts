import type { Actor } from '../access/rule.js';
import { zoneOf } from '../agenda/sight.js';
import { dayInWords, instantInWords } from '../agenda/time/words.js';
import { isAddress } from '../mail/addresses.js';
import { type Block, layOut } from '../mail/layout.js';
import { sendOnBehalf, wantingMail } from '../mail/on-behalf.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type Voice, voiceOf } from '../words/voice.js';
import { readMeeting } from './queries.js';
import type { PointView } from './schemas.js';

/** Without its task, which not every reader may see. */
const pointBlocks = (
  { said }: Voice,
  { title, speaker, issue, minutes }: PointView,
  index: number,
): Block[] => {
  const note = [
    speaker && said(`Speaker: ${speaker.name}`),
    issue && said(`Issue #${issue.number}`),
  ]
    .filter(Boolean)
    .join(' · ');
  return [
    { heading: `${index + 1}. ${title}` },
    ...(note ? [{ note }] : []),
    ...(minutes.trim() ? [{ markdown: minutes }] : []),
  ];
};

export function mailMinutes(db: Db, actor: Actor, id: string, toGuests: boolean, now: Date) {
  return db.transaction(async (trx) => {
    const { title, place, at, day, people, guests, points, isPrivate } = await readMeeting(
      trx,
      actor,
      id,
    );
    if (!points.length) throw invalid('no_points', 'There are no minutes yet. Add a point first.');
    const reached = (await wantingMail(trx, people)).filter(({ email }) => isAddress(email ?? ''));
    const recipients = [
      ...reached.map(({ name, email }) => ({ name, address: email ?? '' })),
      ...(toGuests ? guests : []),
    ];
    if (!recipients.length)
      throw invalid('no_recipients', 'Nobody who takes part gets mail. Print the minutes instead.');
    const voice = await voiceOf(trx, actor.id);
    const { said, locale } = voice;
    const when = day
      ? dayInWords(day, locale)
      : instantInWords(Date.parse(at), await zoneOf(trx, actor.id), locale);
    const names = [
      ...people.map(({ name }) => name),
      ...guests.map((guest) => guest.name || guest.address),
    ];
    const message = layOut(
      said(`Minutes: ${title}`),
      [
        { heading: title },
        { note: [when, place].filter(Boolean).join(' · ') },
        { note: said(`With ${names.join(', ')}`) },
        ...points.flatMap((point, index) => pointBlocks(voice, point, index)),
        {
          footer: [
            { label: said(`Sent by ${actor.name}`) },
            { label: said('Open in Espalier'), path: `/meetings/${id}` },
          ],
        },
      ],
      voice.language,
    );
    await sendOnBehalf(
      trx,
      { kind: 'minutes', senderId: actor.id, isPrivate, recipients, message },
      now,
    );
    await trx('meetings').where({ id }).update({ mailedAt: now });
    const leftOut = people.filter((person) => !reached.includes(person)).map(({ name }) => name);
    return { count: recipients.length, leftOut };
  });
}
