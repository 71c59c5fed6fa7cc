import { OWN } from './callers.js';

export const STEPS = {
  'get /steps': [OWN],
  'post /steps/{id}/complete': [[401, 404, 200, 409, 409], (w) => ({ id: w.stepId })],
};
