/** The pages that every company starts with. Their ids, and their widgets', are stored. */
import type { Widget } from './schemas.js';

const at = (id: string, x: number, y: number, w = 4, h = 5) => ({ id, x, y, w, h });

/** It is for those who may change settings. */
export const SET_UP = 'set-up';

export const SHIPPED = new Map<string, Widget[]>([
  [
    'worker',
    [
      { ...at('steps', 0, 0), type: 'steps' },
      { ...at('assignments', 4, 0), type: 'assignments' },
      { ...at('time', 8, 0), type: 'time' },
      { ...at('issues', 0, 5), type: 'issues', view: 'mine' },
      { ...at('to-dos', 4, 5), type: 'toDos' },
      { ...at('agenda', 8, 5), type: 'agenda', days: 7 },
      { ...at('news', 0, 10, 8, 4), type: 'news' },
      { ...at('most-used', 8, 10, 4, 4), type: 'mostUsed' },
    ],
  ],
  [
    'manager',
    [
      { ...at('projects', 0, 0, 8), type: 'project' },
      { ...at('steps', 8, 0), type: 'steps' },
      { ...at('overdue', 0, 5), type: 'tasks', view: 'overdue' },
      { ...at('milestones', 4, 5), type: 'tasks', view: 'milestones' },
      { ...at('agenda', 8, 5), type: 'agenda', days: 7 },
      { ...at('issues', 0, 10, 8, 4), type: 'issues', view: 'all' },
      { ...at('most-used', 8, 10, 4, 4), type: 'mostUsed' },
    ],
  ],
  [
    'help-desk',
    [
      { ...at('unassigned', 0, 0, 6, 6), type: 'issues', view: 'unassigned' },
      { ...at('mine', 6, 0, 6, 6), type: 'issues', view: 'mine' },
      { ...at('filed', 0, 6), type: 'issues', view: 'filed' },
      { ...at('time', 4, 6), type: 'time' },
      { ...at('news', 8, 6), type: 'news' },
    ],
  ],
  [SET_UP, [{ ...at('checklist', 0, 0, 8, 11), type: 'checklist' }]],
]);
