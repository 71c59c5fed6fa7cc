import { READS_PROJECT } from './callers.js';

export const RUNNING = {
  'get /processes/{id}': [READS_PROJECT, (w) => ({ id: w.projectId })],
  'get /processes/{id}/diagram': [READS_PROJECT, (w) => ({ id: w.projectId })],
  'post /processes/{id}/waits/{elementId}/end': [
    [401, 404, 404, 403, 200],
    (w) => ({ id: w.projectId }),
  ],
};
