import type { z } from 'zod';
import { type Actor, refusalFor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { valuesFor } from '../forms/form.js';
import { LIMITS } from '../limits.js';
import { type Facts, holds, TooSlow } from '../process/feel.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { CustomForm } from './design.js';
import type { Subject } from './fact-names.js';
import { demandHolder, type Holder } from './holders.js';
import { type Filled, merged } from './merge.js';
import type { ByForm, Filling } from './schemas.js';

type Row = Filled & { id: string; formId: string; savedBy: string; savedAt: string };

/** For all the conditions of one request together. */
const PATIENCE = 4 * LIMITS.conditionMilliseconds;

/** A condition that takes too long doesn't hold. */
function applies({ isOn, condition }: CustomForm, facts: Facts, deadline = Infinity): boolean {
  try {
    return isOn && (!condition || (performance.now() < deadline && holds(condition, facts)));
  } catch (error) {
    if (error instanceof TooSlow) return false;
    throw error;
  }
}

const formsFor = (db: Db, subject: Subject, { isInCharge }: Holder) =>
  db('customForms').where({ subject, ...(!isInCharge && { isRestricted: false }) });

const factsOf = async (db: Db, holder: Holder, now: Date): Promise<Facts> => ({
  variables: holder.facts,
  now,
  today: (await companyTime(db, now)).today,
});

const present = (form: CustomForm, holder: Holder, applies: boolean, row?: Row) => ({
  ...{ answers: [], earlier: [], savedBy: null, savedAt: null, ...row, ...form },
  values: valuesFor(form.form, row?.data ?? {}),
  applies,
  canEdit: applies && holder.canWrite,
});

/** Those whose condition holds, and those that were filled in while it did. */
export async function listFormsOn(db: Db, actor: Actor, subject: Subject, id: string, now: Date) {
  const holder = await demandHolder(db, actor, subject, id);
  const forms: CustomForm[] = await formsFor(db, subject, holder).orderByRaw('lower(name), id');
  const rows: Row[] = await db('filledForms').where(holder.key);
  const facts = await factsOf(db, holder, now);
  const deadline = performance.now() + PATIENCE;
  const items = forms.map((form) => {
    const row = rows.find(({ formId }) => formId === form.id);
    return present(form, holder, applies(form, facts, deadline), row);
  });
  return { items: items.filter((each) => each.applies || each.savedAt), next: null };
}

export function fillForm(
  db: Db,
  actor: Actor,
  { subject, id, formId }: z.output<typeof ByForm> & { subject: Subject },
  input: z.output<typeof Filling>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const holder = await demandHolder(trx, actor, subject, id);
    const [form]: CustomForm[] = await formsFor(trx, subject, holder)
      .where({ id: formId })
      .forShare();
    if (!form) throw missing('form');
    if (!holder.canWrite) throw refusalFor(subject === 'task' ? 'task.edit' : 'people.manage');
    const facts = await factsOf(trx, holder, now);
    if (!applies(form, facts)) {
      throw conflict(
        'form_does_not_apply',
        `“${form.name}” doesn’t apply to this ${subject} now, so nothing was saved.`,
      );
    }
    // This makes the row or locks it, so that saves take turns from the first.
    const [was] = await trx('filledForms')
      .insert({ ...holder.key, formId, savedBy: actor.name, savedAt: now })
      .onConflict([...Object.keys(holder.key), 'formId'])
      .merge(['savedBy', 'savedAt'])
      .returning('*');
    const filled = merged(form.form, was, input, facts);
    const asJson = Object.entries(filled).map(([name, value]) => [name, JSON.stringify(value)]);
    await trx('filledForms').where({ id: was.id }).update(Object.fromEntries(asJson));
    return present(form, holder, true, { ...was, ...filled });
  });
}
