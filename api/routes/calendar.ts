import { CalendarView, companyTime } from '../../engine/calendar/company.js';
import { route } from '../route.js';

export const calendar = [
  route({
    method: 'get',
    path: '/calendar',
    summary: 'The company’s working days, and its today',
    answer: CalendarView,
    async handle({ db, now }) {
      const time = await companyTime(db, now);
      return { ...time, ...time.pattern };
    },
  }),
];
