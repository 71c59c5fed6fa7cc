/** Who sees what of a resource. Each is a condition on the row that a query calls `people`. */
import { canInAreaSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Db } from '../store/connection.js';

/** Everything under the actor's top company or department. Somebody who is in none has none. */
export const isColleague = (db: Db, actor: Actor) =>
  db.raw(
    `people.id in (
       with recursive above as (
         select parent_id as id from people where id = ?
         union
         select p.parent_id from above join people p using (id)
       ), below as (
         select id from above where id is not null
         union
         select p.id from below join people p on p.parent_id = below.id
       )
       select id from below
     )`,
    [actor.id],
  );

/** Login, cost and standing. */
export const isManaged = (db: Db, actor: Actor) =>
  canInAreaSql(db, actor, 'people.manage', 'people.areaId');

/** Contact details, photo, tags and the place in the organisation. */
export const isSeen = (db: Db, actor: Actor) =>
  actor.isAdmin
    ? db.raw('true')
    : db.raw('(people.id = ? or ? or ? or ?)', [
        actor.id,
        isManaged(db, actor),
        canInAreaSql(db, actor, 'people.read', 'people.areaId'),
        isColleague(db, actor),
      ]);

/** Those whom pickers, workgroups and the chart offer. */
export const IN_SERVICE = { 'people.isHidden': false, 'people.isDisabled': false };
