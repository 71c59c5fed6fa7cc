/** The commands that scheduled jobs send. They need the owner's rights, but are nobody's own action. */
import type { NewProject } from '../projects/schemas.js';
import { startProject } from '../projects/start-project.js';
import type { CommandContext } from '../projects/workspace.js';
import { composeProject } from '../tasks/copy.js';
import type { Copy } from '../tasks/schemas.js';

export const SCHEDULED_COMMANDS = {
  startOnSchedule: (context: CommandContext, input: NewProject) =>
    startProject({ ...context, isUnattended: true }, input),
  copyOnSchedule: (context: CommandContext, input: Copy) =>
    composeProject({ ...context, isUnattended: true }, input),
};
