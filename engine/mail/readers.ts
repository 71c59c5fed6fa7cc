import { ACTOR_IN_SQL } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import { reachable } from '../notifications/notify.js';
import type { NotificationView } from '../notifications/present.js';
import type { Db } from '../store/connection.js';
import { oneLine } from './headers.js';

export type Reader = Actor & { email: string };

/** The person, if they can sign in, have an address, and haven't turned mail off. */
export async function findReader(db: Db, personId: string): Promise<Reader | undefined> {
  return reachable(db, [personId])
    .first(db.raw(ACTOR_IN_SQL), 'email')
    .where('email', '<>', '')
    .whereNotExists(db('mailOptions').where({ personId, delivery: 'none' }));
}

export const subjectOf = ({ project, title }: NotificationView): string =>
  oneLine(project ? `[${project.name}] ${title}` : title);

/** An administrator may read every task, but not what people write to one another. */
export const forAdministrators = (view: NotificationView): NotificationView =>
  view.taskId
    ? view
    : { ...view, title: 'A message, which is not shown here', text: null, actor: null, path: '' };
