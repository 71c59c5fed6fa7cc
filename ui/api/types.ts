import type { components } from './schema';

export type Api = components['schemas'];
export type Status = Api['Status'];
export type Task = Api['Task'];
