// Histories outlive releases: guard any change to what a workflow does with `patched()`.
export { job } from './job.js';
export { probe } from './probe.js';
export { project } from './project.js';
export { pump } from './pump.js';
export { replanning } from './replanning.js';
export { scheduled } from './scheduled.js';
export { upkeep } from './upkeep.js';
