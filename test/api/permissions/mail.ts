import { sequence } from '../../support/diagram.js';
import { ADMIN_ONLY, OWN } from './callers.js';

const OFF = { isOn: false, host: '', port: 587, security: 'starttls', login: '', from: '' };
const guessed = (w) => ({ secret: `${w.taskId}.guess` });

export const MAIL = {
  'get /mail-settings': [ADMIN_ONLY],
  'put /mail-settings': [ADMIN_ONLY, () => ({ body: OFF })],
  'post /mail-settings/test': [ADMIN_ONLY],
  'get /mail-log': [ADMIN_ONLY],
  'post /mail-log/retry': [ADMIN_ONLY],
  'post /mail-log/{id}/retry': [ADMIN_ONLY],
  'get /mail-options': [OWN],
  'patch /mail-options': [OWN, () => ({ body: { digestHour: 7 } })],
  'get /steps/{id}': [
    [401, 404, 200, 409, 200],
    async (w, admin, { manager }) => {
      const assignees = { A: [w.workerId], 'Project manager': [manager.id] };
      return { id: (await admin.step(await admin.launch(sequence('A'), { assignees }), 'A')).id };
    },
  ],
  'get /unsubscribe/{secret}': [[200, 200, 200, 200, 200], guessed],
  'get /unsubscribe/{secret}/choices': [[422, 422, 422, 422, 422], guessed],
  'post /unsubscribe/{secret}': [[422, 422, 422, 422, 422], guessed],
};
