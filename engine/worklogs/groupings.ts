/** What work can be totalled by. */
export const GROUPINGS = ['person', 'project', 'task', 'class', 'day', 'week', 'month'] as const;
export type Grouping = (typeof GROUPINGS)[number];
