import { at, ics } from '../../support/agenda.js';
import { OWN, READS_STEP } from './callers.js';

const CREATES = [401, 201, 201, 201, 201];
const onlyWorker = (status) => [401, 404, status, 404, 404];
const NOBODY = [401, 404, 404, 404, 404];

const PERIOD = { from: '2077-03-01', to: '2077-03-08' };
const period = () => ({ query: PERIOD });
const withBody = (prepare, body) => async (w, admin) => ({ ...(await prepare(w, admin)), body });

const event = (w, admin) =>
  admin.create('/events', { title: 'x', ...at(1, 9), attendeeIds: [w.workerId], isPrivate: true });
const meeting = async (w, admin) =>
  admin.create('/meetings', { eventId: (await event(w, admin)).id });
const point = async (w, admin) =>
  admin.create(`/meetings/${(await meeting(w, admin)).id}/points`, { title: 'x' });

export const AGENDA = {
  'get /agenda': [OWN, period],
  'get /agenda/marks': [READS_STEP, (w) => ({ query: { ...PERIOD, taskId: w.taskId } })],
  'post /agenda/import': [CREATES, () => ({ body: ics() })],
  'post /events': [CREATES, () => ({ body: { title: 'x', ...at(1, 9) } })],
  'get /events/{id}': [onlyWorker(200), event],
  'patch /events/{id}': [onlyWorker(403), withBody(event, { title: 'y' })],
  'delete /events/{id}': [onlyWorker(403), event],
  'put /events/{id}/answer': [onlyWorker(200), withBody(event, { answer: 'accepted' })],
  'get /agenda/feed': [OWN],
  'post /agenda/feed': [CREATES],
  'delete /agenda/feed': [OWN],
  'get /agenda.ics': [[422, 422, 422, 422, 422]],
  'get /outside-calendars': [OWN],
  'post /outside-calendars': [
    [401, 422, 422, 422, 422],
    () => ({ body: { name: 'x', url: 'no address' } }),
  ],
  'post /outside-calendars/{id}/fetch': [NOBODY],
  'delete /outside-calendars/{id}': [NOBODY],
  'get /meetings': [OWN],
  'post /meetings': [
    onlyWorker(200),
    async (w, admin) => ({ body: { eventId: (await event(w, admin)).id } }),
  ],
  'get /meetings/{id}': [onlyWorker(200), meeting],
  'delete /meetings/{id}': [onlyWorker(403), meeting],
  'post /meetings/{id}/mail': [onlyWorker(422), withBody(meeting, {})],
  'post /meetings/{id}/points': [onlyWorker(201), withBody(meeting, { title: 'x' })],
  'patch /meeting-points/{id}': [onlyWorker(200), withBody(point, { minutes: 'x' })],
  'delete /meeting-points/{id}': [onlyWorker(200), point],
  'post /meeting-points/{id}/issue': [onlyWorker(201), withBody(point, {})],
  'get /tasks/{id}/meetings': [READS_STEP],
};
