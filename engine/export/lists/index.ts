import type { ListExport } from '../columns.js';
import { ADMINISTRATION } from './administration.js';
import { PLANS } from './plans.js';
import { PROCESSES } from './processes.js';
import { TALK } from './talk.js';
import { TEAM } from './team.js';
import { TIME } from './time.js';

const ALL = { ...PLANS, ...PROCESSES, ...TEAM, ...TALK, ...TIME, ...ADMINISTRATION };

/** A name is part of the API, so it never changes. */
export type ExportName = keyof typeof ALL;
export const EXPORTS: Record<ExportName, ListExport> = ALL;
