import { completeStep } from './complete-step.js';

export const STEP_COMMANDS = { completeStep };
