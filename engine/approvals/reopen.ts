import type { Actor } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { conflict, forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandApproval } from './queries.js';
import { changeState } from './state.js';

export function reopenWeek(db: Db, actor: Actor, id: string, comment: string, now: Date) {
  return db.transaction(async (trx) => {
    await trx('approvals').first('id').where({ id }).forUpdate();
    const approval = await demandApproval(trx, actor, id, now);
    const { week, state, requesterId, canReopen } = approval;
    if (!week || state !== 'approved')
      throw conflict('not_approved', 'Only an approved week can be reopened.');
    if (!canReopen)
      throw forbidden('Only whoever approved a week, or manages its person, may reopen it.');
    const change = { state: 'reopened', deciderId: actor.id, comment } as const;
    await changeState({ trx, actor, now }, { ...approval, terms: {} }, change);
    const person = await trx('people').first('id', 'name', 'areaId').where({ id: requesterId });
    await audit(trx, actor, {
      ...{ act: 'week.reopened', subject: person, areaId: person.areaId },
      changes: [
        { field: 'Week', after: week },
        { field: 'Reason', after: comment },
      ],
    });
    return {};
  });
}
