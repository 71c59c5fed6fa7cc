/** A task's report for anybody who has its address, with a form that files a proposal. */
import { findActor } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import { audit, auditChange, UNRECORDED } from '../audit/record.js';
import { writeIssues } from '../issues/create.js';
import { rightsOnTask } from '../issues/rights.js';
import { forbidden, invalid, missing } from '../refusal.js';
import { hashPassword, verifyPassword } from '../sign-in/passwords.js';
import { newSecret } from '../sign-in/random.js';
import { count } from '../sign-in/throttle.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { voiceIn } from '../words/voice.js';
import { composeReport } from './compose.js';
import type { PageEdit, Proposal } from './schemas.js';
import { SECTION_WORDS, type SectionKey } from './sections.js';

interface Page {
  taskId: string;
  token: string;
  personId: string;
  sections: SectionKey[];
  keyHash: string | null;
  takesProposals: boolean;
}

export async function readPageSettings(db: Db, actor: Actor, taskId: string) {
  await demandTask(db, actor, taskId, 'task.edit');
  const page: (Page & { publisher: string }) | undefined = await db('publicPages')
    .join('people', 'people.id', 'personId')
    .first('publicPages.*', 'name as publisher')
    .where({ taskId });
  return { page: page ? { ...page, path: `/public/${page.token}`, hasKey: !!page.keyHash } : null };
}

const inWords = (page?: Page) => ({
  Sections: page?.sections.map((key) => SECTION_WORDS[key]),
  'Needs a key': page && !!page.keyHash,
  'Takes proposals': page?.takesProposals,
});

/** Whoever saves it last becomes its publisher. Its address stays until it is turned off. */
export async function publishPage(
  db: Db,
  actor: Actor,
  taskId: string,
  { key, ...given }: PageEdit,
) {
  const subject = await demandTask(db, actor, taskId, 'task.edit');
  if (given.takesProposals && !(await rightsOnTask(db, actor, taskId)).add)
    throw refusalFor('issue.add');
  const newHash = key && (await hashPassword(key));
  return db.transaction(async (trx) => {
    const was = await trx<Page>('publicPages').first().where({ taskId }).forUpdate();
    const keyHash = newHash === undefined ? (was?.keyHash ?? null) : newHash;
    const page = {
      ...given,
      taskId,
      personId: actor.id,
      token: was?.token ?? newSecret(),
      keyHash,
    };
    await trx('publicPages').insert(page).onConflict('taskId').merge();
    const deed = {
      act: was ? 'public_page.changed' : 'public_page.opened',
      subject,
      areaId: subject.areaId,
    } as const;
    await auditChange(trx, actor, deed, inWords(was), { ...inWords(page), Key: key && UNRECORDED });
    return readPageSettings(trx, actor, taskId);
  });
}

export function closePage(db: Db, actor: Actor, taskId: string) {
  return db.transaction(async (trx) => {
    const subject = await demandTask(trx, actor, taskId, 'task.edit');
    if (await trx('publicPages').where({ taskId }).delete())
      await audit(trx, actor, { act: 'public_page.closed', subject, areaId: subject.areaId });
    return {};
  });
}

interface Visitor {
  token: string;
  key?: string;
  language?: string;
  address: string;
}

/** A page lasts only as long as its publisher could publish it. */
async function admit(db: Db, { token, key, address }: Visitor) {
  await count(db, 'publicRead', address);
  const page = await db<Page>('publicPages').first().where({ token });
  const publisher =
    page &&
    (await findActor(
      db,
      db('people').select('id').where({ id: page.personId, isDisabled: false }),
    ));
  const rights: { takesProposals: boolean } | undefined =
    publisher &&
    (await db('tasks')
      .first(db.raw('? as takes_proposals', [canInSql(db, publisher, 'issue.add')]))
      .where({ id: page.taskId })
      .where(canInSql(db, publisher, 'task.edit')));
  if (!page || !publisher || !rights) throw missing('page');
  if (page.keyHash && !key) throw invalid('key_needed', 'This page needs a key.');
  if (page.keyHash && !(await verifyPassword(key ?? '', page.keyHash)))
    throw invalid('wrong_key', 'That isn’t this page’s key.');
  return { ...page, publisher, takesProposals: page.takesProposals && rights.takesProposals };
}

export async function openPage(db: Db, visitor: Visitor, now: Date) {
  const { publisher, taskId, sections, takesProposals } = await admit(db, visitor);
  return {
    report: await composeReport(db, publisher, taskId, sections, now, {
      isPublic: true,
      voice: await voiceIn(db, visitor.language),
    }),
    takesProposals,
  };
}

export async function propose(
  db: Db,
  visitor: Visitor,
  { title, text, name, email }: Proposal,
  at: Date,
) {
  const { taskId, takesProposals } = await admit(db, visitor);
  if (!takesProposals) throw forbidden('This page takes no proposals.');
  await count(db, 'proposer', visitor.address);
  await count(db, 'proposal', taskId);
  const draft = {
    taskId,
    title,
    description: text,
    tags: ['proposal'],
    outsider: { name, address: email },
  };
  await db.transaction((trx) => writeIssues(trx, [draft], { personId: null, at }));
  return {};
}
