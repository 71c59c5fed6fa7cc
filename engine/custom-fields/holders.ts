/** For each thing with custom fields: who reads and edits them, and where a change is noted. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { announce } from '../issues/announce.js';
import { demandIssue } from '../issues/rights.js';
import { auditPerson } from '../people/auditing.js';
import { demandManaged } from '../people/authority.js';
import { isManaged, isSeen } from '../people/sight.js';
import { missing } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import type { Holder } from './kinds.js';
import type { Value } from './schemas.js';

export interface Change {
  field: string;
  before: Value;
  after: Value;
}

interface Rules {
  /** Refuses those who may not read the values, and says whether the actor may edit them. */
  read(db: Db, actor: Actor, id: string): Promise<boolean>;
  /** Refuses those who may not edit them, and gives the way to note what changes. */
  edit(trx: Db, actor: Actor, id: string, at: Date): Promise<(changes: Change[]) => Promise<void>>;
}

export const RULES: Record<Holder, Rules> = {
  task: {
    async read(db, actor, id) {
      await demandTask(db, actor, id);
      const edits = canInSql(db, actor, 'task.edit');
      return !!(await db('tasks').first('id').where({ id }).where(edits));
    },
    async edit(trx, actor, id, at) {
      await demandTask(trx, actor, id, 'task.edit');
      return async (changes) => {
        const line = { taskId: id, personId: actor.id, at, before: '{}', after: '{}' };
        const lines = changes.map(({ field, before, after }) => ({
          ...line,
          reason: `${field}: ${before ?? 'none'} → ${after ?? 'none'}`,
        }));
        await trx('history').insert(lines);
      };
    },
  },
  issue: {
    read: async (db, actor, id) => (await demandIssue(db, actor, id)).can.edit,
    async edit(trx, actor, id, at) {
      const issue = await demandIssue(trx, actor, id, 'edit');
      const origin = { personId: actor.id, at };
      return async (changes) => {
        await writeRows(trx, 'issue_history', [{ issueId: id, ...origin, changes }]);
        await trx('issues').where({ id }).update({ updatedAt: at });
        await announce(trx, 'issues.touched', [issue], origin);
      };
    },
  },
  resource: {
    async read(db, actor, id) {
      const person = await db('people')
        .first(db.raw('coalesce(?, false) as is_managed', [isManaged(db, actor)]))
        .where({ id })
        .where(isSeen(db, actor));
      if (!person) throw missing('person');
      return person.isManaged;
    },
    async edit(trx, actor, id) {
      const person = await demandManaged(trx, actor, id);
      // Reading the log gives no right to the values.
      const untold = ({ field, after }: Change) => ({
        field,
        after: after === null ? 'removed' : 'set',
      });
      return (changes) => auditPerson(trx, actor, 'person.changed', person, changes.map(untold));
    },
  },
};
