import { decision } from './decision/action.js';
import { http } from './http/action.js';
import type { Kind } from './kind.js';
import { mail } from './mail.js';
import { progress } from './progress.js';
import { variables } from './variables.js';

export const KINDS = new Map<string, Kind>(
  Object.entries({ mail, http, variables, progress, decision }),
);
