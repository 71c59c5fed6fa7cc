import type { Actor } from '../access/rule.js';
import { addEvent, answerEvent } from '../agenda/commands.js';
import { MINUTE_MS, wallOf } from '../agenda/time/wall.js';
import { instantOf } from '../agenda/time/zones.js';
import { companyTime } from '../calendar/company.js';
import { addDays, mondayOf } from '../calendar/days.js';
import { addPoint, openMeeting } from '../meetings/commands.js';
import { withdraw } from '../notifications/notify.js';
import type { Db } from '../store/connection.js';

/** Sample people own these, so that they go with the sample. The first meeting has its minutes. */
export async function playAgenda(trx: Db, you: Actor, host: Actor, taskId: string, now: Date) {
  const { today, timeZone } = await companyTime(trx, now);
  async function invite(
    days: number,
    hour: number,
    minutes: number,
    event: { title: string } & object,
  ) {
    const start = instantOf(
      wallOf(addDays(mondayOf(today), days)) + hour * 60 * MINUTE_MS,
      timeZone,
    );
    const times = {
      start: new Date(start).toISOString(),
      end: new Date(start + minutes * MINUTE_MS).toISOString(),
    };
    const { id } = await addEvent(
      trx,
      host,
      { ...times, attendeeIds: [you.id], type: 'meeting', ...event },
      now,
    );
    await answerEvent(trx, you, id, 'accepted', now);
    await withdraw(trx, id);
    return id;
  }
  const weekly = { title: 'Sample: weekly planning', place: 'Workshop', rule: 'FREQ=WEEKLY' };
  const { id } = await openMeeting(trx, you, { eventId: await invite(-7, 9, 60, weekly) });
  const minutes = 'Oak it is. The walnut would take six weeks longer.';
  await addPoint(trx, you, id, {
    title: 'Timber for the displays',
    speakerId: host.id,
    taskId,
    minutes,
  });
  await addPoint(trx, you, id, { title: 'Who opens on Saturdays', speakerId: you.id });
  await invite(3, 14, 120, { title: 'Sample: site visit' });
}
