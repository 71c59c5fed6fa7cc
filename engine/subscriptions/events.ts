/** What can be subscribed to, in the order in which a message lists it. The keys are stored. */
export const EVENT_WORDS = {
  'step.waiting': 'A step is waiting',
  'incident.raised': 'An automatic action failed',
  'process.rewound': 'A process was rewound',
  'diary.posted': 'A diary post',
  'issue.added': 'An issue is added',
  'issue.closed': 'An issue is closed',
  'issue.updated': 'An issue is updated',
  'milestone.at_risk': 'A milestone is at risk',
  'task.overdue': 'A task is overdue',
  'milestone.near': 'A milestone is near',
  'budget.exceeded': 'A budget is exceeded',
  'worklog.over_estimate': 'Work exceeds its estimate',
  'worklog.out_of_period': 'Work is logged out of period',
  'task.status': 'A status changed',
  'task.dates': 'Dates changed',
};

export type EventKind = keyof typeof EVENT_WORDS;
export const EVENTS = Object.keys(EVENT_WORDS) as [EventKind, ...EventKind[]];

/** Only those who may see a task's costs hear of it. */
export const COST_EVENT = 'budget.exceeded' satisfies EventKind;

/** Once each, and in order. */
export const tidyEvents = (...lists: (readonly EventKind[])[]): EventKind[] =>
  EVENTS.filter((event) => lists.some((list) => list.includes(event)));

export const eventsInWords = (events: readonly EventKind[]): string[] =>
  tidyEvents(events).map((event) => EVENT_WORDS[event]);
