import { OWN } from './callers.js';

let year = 2100;
const freeDays = () => ({ firstDay: `${++year}-08-01`, lastDay: `${year}-08-14` });

const workersAbsence = (_, admin, { worker }) =>
  worker.create(`/people/${worker.id}/absences`, freeDays());

const ONLY_THE_WORKER = [401, 404, 200, 404, 404];

export const ACCOUNT = {
  'patch /session/options': [OWN, () => ({ body: { dateFormat: 'D.M.Y' } })],
  'get /people/{id}/absences': [OWN, (w) => ({ id: w.workerId })],
  'post /people/{id}/absences': [
    [401, 403, 201, 403, 403],
    (w) => ({ id: w.workerId, body: freeDays() }),
  ],
  'patch /absences/{id}': [
    ONLY_THE_WORKER,
    async (...given) => ({ id: (await workersAbsence(...given)).id, body: { note: 'x' } }),
  ],
  'delete /absences/{id}': [
    ONLY_THE_WORKER,
    async (...given) => ({ id: (await workersAbsence(...given)).id }),
  ],
};
