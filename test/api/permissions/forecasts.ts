import { OWN, READS_DEFINITIONS, READS_PROJECT } from './callers.js';

const project = (w) => ({ id: w.projectId });

export const FORECASTS = {
  'get /projects/{id}/forecast': [READS_PROJECT, project],
  'get /portfolio': [OWN],
  'get /definitions/{key}/insight': [READS_DEFINITIONS],
  'get /definitions/{key}/event-log': [READS_DEFINITIONS],
  'get /processes/{id}/replay': [READS_PROJECT, project],
};
