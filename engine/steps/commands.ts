import { completeStep } from './complete-step.js';
import { claimStep, delegateStep, reassignStep, releaseStep, undelegateStep } from './hand-over.js';

export const STEP_COMMANDS = {
  completeStep,
  claimStep,
  releaseStep,
  delegateStep,
  undelegateStep,
  reassignStep,
};
