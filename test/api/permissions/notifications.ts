import { manages, OWN, READS_STEP } from './callers.js';

export const NOTIFICATIONS = {
  'get /notifications': [OWN],
  'get /notifications/unread': [OWN],
  'patch /notifications': [OWN, () => ({ body: { ids: [] } })],
  'get /subscriptions': [OWN],
  'delete /subscriptions': [OWN],
  'get /tasks/{id}/subscriptions': [READS_STEP],
  'post /tasks/{id}/subscriptions': [manages(200), (w) => ({ body: { personIds: [w.workerId] } })],
  'put /tasks/{id}/subscription': [READS_STEP, () => ({ body: { events: [] } })],
  'delete /tasks/{id}/subscription': [READS_STEP],
};
