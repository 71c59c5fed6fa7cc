import { readCalendar, readReplanning, setCalendar } from '../../engine/calendar/commands.js';
import { CalendarEdit, CalendarView, ReplanningView } from '../../engine/calendar/schemas.js';
import { route } from '../route.js';

export const calendar = [
  route({
    method: 'get',
    path: '/calendar',
    summary: 'The company’s working days, and its today',
    answer: CalendarView,
    handle: ({ db, now }) => readCalendar(db, now),
  }),
  route({
    method: 'put',
    path: '/calendar',
    summary:
      'Set the working week and holidays; open projects are then re-planned in the background',
    body: CalendarEdit,
    answer: CalendarView,
    async handle({ db, actor, body, now, workflows, log }) {
      await setCalendar(db, actor, body, now);
      await workflows
        .replan()
        .catch((err) => log.warn({ err }, 'Re-planning was left for upkeep to start'));
      return readCalendar(db, now);
    },
  }),
  route({
    method: 'get',
    path: '/calendar/replanning',
    summary: 'How far re-planning by the present calendar has got',
    answer: ReplanningView,
    handle: ({ db, actor }) => readReplanning(db, actor),
  }),
];
