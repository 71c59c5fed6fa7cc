import type { Db } from '../store/connection.js';
import type { EventKind } from './events.js';

export interface Subscription {
  projectId: string;
  taskId: string;
  personId: string;
  events: EventKind[];
  withDescendants: boolean;
  source: 'own' | 'role';
}

/** The table `subscribed`: people's own subscriptions, and else the defaults of their roles. */
export const subscribed = (db: Db) =>
  db.from<Subscription>(
    db.raw(`(
      select t.project_id, s.task_id, s.person_id, s.events, s.with_descendants, 'own' as source
        from subscriptions s join tasks t on t.id = s.task_id
      union all
      select a.project_id, a.task_id, a.resource_id, array_agg(distinct event), true, 'role'
        from assignments a join roles r on r.id = a.role_id, unnest(r.subscriptions) event
       where a.is_enabled and not exists (
         select from subscriptions s where s.task_id = a.task_id and s.person_id = a.resource_id)
       group by a.project_id, a.task_id, a.resource_id
    ) subscribed`),
  );
