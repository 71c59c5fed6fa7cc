import * as d from '../../support/diagram.js';
import { manages, OWN } from './callers.js';

/** A step of the worker's, in a project of its own that leaves the shared one as it is. */
async function ownStep(admin, { worker, manager }, assignees = { A: [worker.id] }) {
  const xml = d.diagram(
    d.start(),
    d.step('A', { 'espalier:role': 'Customer' }),
    d.path('start', 'A'),
  );
  const projectId = await admin.launch(xml, {
    assignees: { ...assignees, 'Project manager': [manager.id] },
  });
  return { ...(await admin.step(projectId, 'A')), projectId };
}

async function unassignedStep(admin, callers) {
  const { id, projectId } = await ownStep(admin, callers, {});
  const resourceId = callers.worker.id;
  await admin.create(`/tasks/${projectId}/assignments`, { resourceId, role: 'Customer' });
  return id;
}

const toAdmin = async (_, admin, callers) => ({
  id: (await ownStep(admin, callers)).id,
  body: { to: admin.id },
});

export const STEPS = {
  'get /steps': [OWN],
  'post /steps/{id}/complete': [[401, 404, 200, 409, 409], (w) => ({ id: w.stepId })],
  'post /steps/{id}/claim': [
    [401, 404, 200, 403, 409],
    async (_, admin, callers) => ({ id: await unassignedStep(admin, callers) }),
  ],
  'post /steps/{id}/release': [
    [401, 404, 200, 403, 403],
    async (_, admin, callers) => {
      const id = await unassignedStep(admin, callers);
      await callers.worker.create(`/steps/${id}/claim`);
      return { id };
    },
  ],
  'post /steps/{id}/delegate': [[401, 404, 200, 403, 200], toAdmin],
  'post /steps/{id}/undelegate': [
    [401, 404, 200, 403, 409],
    async (...given) => {
      const { id, body } = await toAdmin(...given);
      await given[1].create(`/steps/${id}/delegate`, body);
      return { id };
    },
  ],
  'post /steps/{id}/reassign': [manages(200), toAdmin],
};
