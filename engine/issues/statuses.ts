import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { EVERYBODY, tell } from '../store/signals.js';
import type { IssueStatus } from './model.js';
import type { StatusEdit } from './schemas.js';

export const listStatuses = async (db: Db): Promise<IssueStatus[]> =>
  db<IssueStatus>('issueStatuses').orderBy('position');

const LOCK = "hashtext('espalier issue statuses')";

/** The statuses, which stay as they are until the transaction ends. Take them before any issue. */
export async function holdStatuses(trx: Db) {
  await trx.raw(`select pg_advisory_xact_lock_shared(${LOCK})`);
  const all = await listStatuses(trx);
  const first = (isClosed: boolean) => all.find((s) => s.isClosed === isClosed) as IssueStatus;
  const get = (id: string) => {
    const status = all.find((each) => each.id === id);
    if (status) return status;
    throw invalid('unknown_status', 'There is no such status. It may have been removed.');
  };
  return { all, get, open: first(false), closed: first(true) };
}
export type Statuses = Awaited<ReturnType<typeof holdStatuses>>;

/** `change` gives the list as it is to be. */
function rewrite(db: Db, change: (trx: Db, all: IssueStatus[]) => Promise<IssueStatus[]>) {
  return db.transaction(async (trx) => {
    await trx.raw(`select pg_advisory_xact_lock(${LOCK})`);
    const all = await change(trx, await listStatuses(trx));
    if (new Set(all.map((status) => status.isClosed)).size < 2) {
      throw conflict('last_status', 'There must be at least one open and one closed status.');
    }
    const writes = new Writes();
    const rows = all.map((status, position) => ({ ...status, position }));
    writes.update('issue_statuses', rows, ['name', 'position', 'isClosed']);
    await writes.flush(trx);
    await tell(trx, EVERYBODY, 'issue-settings');
    return rows;
  });
}

const inWords = (status?: IssueStatus) => ({ Name: status?.name, Closed: status?.isClosed });

const giveStatus = (trx: Db, fromId: string, to: IssueStatus, at: Date) =>
  trx('issues')
    .where({ statusId: fromId })
    .update({
      statusId: to.id,
      closedAt: to.isClosed ? trx.raw('coalesce(closed_at, ?)', [at]) : null,
      ...(!to.isClosed && { mergedIntoId: null }),
    });

/** Without an `id`, it adds one. */
export async function saveStatus(db: Db, actor: Actor, edit: StatusEdit, at: Date, id?: string) {
  demand(actor, 'settings.manage');
  let savedId = id;
  const all = await rewrite(db, async (trx, all) => {
    const was = all.find((status) => status.id === id);
    if (id && !was) throw missing('status');
    const others = all.filter((status) => status !== was);
    const status = { id: '', name: '', isClosed: false, position: 0, ...was, ...edit };
    const namesake = await trx('issueStatuses')
      .first('id')
      .whereRaw('lower(name) = lower(?)', [status.name]);
    if (namesake && namesake.id !== id) {
      throw conflict('name_taken', `There is a status called “${status.name}” already.`);
    }
    if (others.length >= LIMITS.issueStatuses) {
      const detail = `There can be ${LIMITS.issueStatuses} statuses. Remove one first.`;
      throw conflict('too_many_statuses', detail);
    }
    if (!was) {
      const { name, isClosed } = status;
      const [row] = await trx('issueStatuses').insert({ name, isClosed, position: 0 }, ['id']);
      savedId = status.id = row.id;
    } else if (was.isClosed !== status.isClosed) await giveStatus(trx, was.id, status, at);
    const act = was ? 'issue_status.changed' : 'issue_status.added';
    await auditChange(trx, actor, { act, subject: status }, inWords(was), inWords(status));
    const usual = was?.position ?? others.findLastIndex((s) => s.isClosed === status.isClosed) + 1;
    return others.toSpliced(edit.position ?? usual, 0, status);
  });
  return all.find((status) => status.id === savedId) as IssueStatus;
}

export async function removeStatus(db: Db, actor: Actor, id: string, at: Date, moveTo?: string) {
  demand(actor, 'settings.manage');
  await rewrite(db, async (trx, all) => {
    const was = all.find((status) => status.id === id);
    if (!was) throw missing('status');
    const others = all.filter((status) => status !== was);
    const heir = others.find((status) => status.id === moveTo);
    if (moveTo && !heir) throw invalid('unknown_status', 'Choose another status for its issues.');
    if (heir) await giveStatus(trx, id, heir, at);
    else if (await trx('issues').first('id').where({ statusId: id })) {
      throw conflict('status_in_use', `Issues are “${was.name}”. Choose the status that they get.`);
    }
    await trx('issueStatuses').where({ id }).delete();
    await auditChange(trx, actor, { act: 'issue_status.removed', subject: was }, inWords(was), {});
    return others;
  });
  return {};
}
