import type { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { readCondition } from '../definitions/read/condition.js';
import { type Form, fieldsOf } from '../forms/form.js';
import { readSchema } from '../forms/read.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { FACTS, type Subject } from './fact-names.js';
import type { CustomFormEdit, NewCustomForm } from './schemas.js';

export interface CustomForm {
  id: string;
  name: string;
  subject: Subject;
  condition: string;
  form: Form;
  isOn: boolean;
  isRestricted: boolean;
  revision: number;
}
type Counted = CustomForm & { filled: number };

export function checkedCondition(text: string, subject: Subject): string {
  if (!text) return '';
  const read = readCondition(text, 'feel');
  if (!read) {
    throw invalid(
      'bad_condition',
      'The condition can’t be read as FEEL that is true or false. Write one such as list contains(tags, "audit").',
    );
  }
  const unknown = read.variables.find(({ name }) => !FACTS[subject].includes(name));
  if (!unknown) return read.feel;
  throw invalid(
    'bad_condition',
    `A ${subject} has no fact “${unknown.name}”. Put a text in double quotes, or use one of ${FACTS[subject].join(', ')}.`,
  );
}

function checkedForm(schema: object): { form: Form; warnings: string[] } {
  const [problems, warnings]: [string[], string[]] = [[], []];
  const form = readSchema(JSON.stringify(schema), {
    problem: (text) => problems.push(`The form ${text}`),
    warning: (text) => warnings.push(`The form ${text}`),
  });
  if (problems.length) throw invalid('bad_form', problems.slice(0, 10).join(' '));
  if (!form) throw invalid('bad_form', 'The form is empty. Add a field.');
  return { form, warnings };
}

const counted = (db: Db) =>
  db('customForms').select(
    '*',
    db.raw(
      '(select count(*)::integer from filled_forms where form_id = custom_forms.id) as filled',
    ),
  );

/** Locked first, so that the count includes answers that were being saved. */
async function demandForm(trx: Db, id: string): Promise<Counted> {
  if (!(await trx('customForms').first('id').where({ id }).forUpdate())) throw missing('form');
  const [row] = await counted(trx).where({ id });
  return row;
}

function record(trx: Db, actor: Actor, verb: string, was?: CustomForm, now?: CustomForm) {
  const inWords = (row?: CustomForm) => ({
    ...{ Name: row?.name, Condition: row?.condition, Fields: row && fieldsOf(row.form) },
    ...{ 'In use': row?.isOn, Restricted: row?.isRestricted },
  });
  const { id, name = '' } = now ?? was ?? {};
  const deed = { act: `custom_form.${verb}`, subject: { id, name } } as const;
  return auditChange(trx, actor, deed, inWords(was), inWords(now));
}

export async function listCustomForms(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const items: Counted[] = await counted(db).orderByRaw('lower(name), id');
  return { items, next: null };
}

export function addCustomForm(db: Db, actor: Actor, input: z.output<typeof NewCustomForm>) {
  demand(actor, 'settings.manage');
  const condition = checkedCondition(input.condition ?? '', input.subject);
  const { form, warnings } = checkedForm(input.form);
  return db.transaction(async (trx) => {
    if ((await trx('customForms').pluck('id')).length >= LIMITS.customForms)
      throw invalid('too_many', `There can be ${LIMITS.customForms} forms. Remove one first.`);
    const [row] = await trx('customForms')
      .insert({ isOn: true, isRestricted: false, ...input, condition, form })
      .returning('*');
    await record(trx, actor, 'added', undefined, row);
    return { ...(row as CustomForm), filled: 0, warnings };
  });
}

/** No answer is touched. Each is read against the new form when it is next saved. */
export function editCustomForm(
  db: Db,
  actor: Actor,
  id: string,
  input: z.output<typeof CustomFormEdit>,
) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const was = await demandForm(trx, id);
    if ((input.revision ?? was.revision) !== was.revision) {
      throw conflict(
        'changed_meanwhile',
        'Somebody has changed this form since you opened it. Cancel to see it as it is now.',
      );
    }
    const condition = input.condition && checkedCondition(input.condition, was.subject);
    const { form, warnings } = input.form ? checkedForm(input.form) : { ...was, warnings: [] };
    await trx('customForms')
      .where({ id })
      .update({ ...input, condition, form, revision: was.revision + 1, isSample: false });
    const now = await demandForm(trx, id);
    await record(trx, actor, 'changed', was, now);
    return { ...now, warnings };
  });
}

export function removeCustomForm(db: Db, actor: Actor, id: string, withAnswers = false) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const was = await demandForm(trx, id);
    if (was.filled && !withAnswers) {
      throw conflict(
        'form_in_use',
        `“${was.name}” has been filled in, and its answers would go with it. Turn it off to keep them.`,
      );
    }
    await trx('customForms').where({ id }).delete();
    await record(trx, actor, 'removed', was);
    return {};
  });
}
