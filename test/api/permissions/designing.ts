import * as d from '../../support/diagram.js';
import { ADMIN_ONLY, READS_DEFINITIONS } from './callers.js';

export const DESIGNING = {
  'post /definitions': [ADMIN_ONLY, () => ({ body: d.sequence('A') })],
  'post /definitions/check': [ADMIN_ONLY, () => ({ body: d.sequence('A') })],
  'get /definitions': [READS_DEFINITIONS],
  'get /definitions/{key}': [READS_DEFINITIONS],
  'get /definitions/{key}/outline': [READS_DEFINITIONS],
  'get /definitions/{key}/versions/{version}/file': [READS_DEFINITIONS],
};
