import * as d from '../../support/diagram.js';
import { ADMIN_ONLY, OWN, READS_PROJECT } from './callers.js';

const ofProject = (w) => ({ id: w.projectId });
const steers = (status) => [401, 404, 404, 403, status];
const incident = (w) => ({ id: w.projectId, incidentId: w.projectId });
const migration = () => ({ body: { key: 'production', from: 1, to: 1 } });

/** A project of the manager's own, so that steering it disturbs no other row. */
const steering = (body) => async (_, admin, callers) => {
  const assignees = { 'Project manager': [callers.manager.id] };
  return { id: await admin.launch(d.sequence('A', 'B'), { assignees }), body };
};

export const RUNNING = {
  'get /processes': [OWN],
  'get /processes/{id}': [READS_PROJECT, ofProject],
  'get /processes/{id}/diagram': [READS_PROJECT, ofProject],
  'get /processes/{id}/tokens': [READS_PROJECT, ofProject],
  'get /processes/{id}/timeline': [READS_PROJECT, ofProject],
  'post /processes/{id}/waits/{elementId}/end': [steers(200), ofProject],
  'post /processes/{id}/force': [steers(200), steering({ elementId: 'A' })],
  'post /processes/{id}/move': [steers(200), steering({ from: ['A'], to: ['B'] })],
  'patch /processes/{id}/variables': [steers(200), steering({ set: { a: 1 } })],
  'post /processes/{id}/incidents/{incidentId}/retry': [steers(409), incident],
  'post /processes/{id}/incidents/{incidentId}/skip': [steers(409), incident],
  'post /messages': [steers(409), (w) => ({ body: { name: 'x', projectId: w.projectId } })],
  'post /signals': [OWN, () => ({ body: { name: 'Nothing hears this' } })],
  'post /migrations/check': [ADMIN_ONLY, migration],
  'post /migrations': [ADMIN_ONLY, migration],
  'get /migrations': [ADMIN_ONLY],
  'get /migrations/{id}': [ADMIN_ONLY],
};
