import type { Actor } from '../access/rule.js';
import { fillForm } from '../custom-forms/filling.js';
import type { Form } from '../forms/form.js';
import type { Db } from '../store/connection.js';

const form: Form = {
  type: 'default',
  components: [
    { id: 'Field_1', type: 'textfield', key: 'contact', label: 'Contact on site' },
    { id: 'Field_2', type: 'checkbox', key: 'hasLift', label: 'There is a goods lift' },
  ],
};

export async function playForms(trx: Db, admin: Actor, planId: string, now: Date): Promise<void> {
  const [{ id: formId }] = await trx('customForms')
    .insert({
      ...{ name: 'Sample: site survey', subject: 'task', form },
      condition: 'isProject and starts with(name, "Sample")',
      ...{ isOn: true, isRestricted: false, isSample: true },
    })
    .returning('id');
  const values = { contact: 'The sample caretaker', hasLift: true };
  await fillForm(trx, admin, { subject: 'task', id: planId, formId }, { values }, now);
}

/** Once the sample's projects are gone. A form that was changed, or is in use elsewhere, stays. */
export const removeSampleForms = (trx: Db) =>
  trx('customForms')
    .where({ isSample: true })
    .whereNotIn('id', trx('filledForms').select('formId'))
    .delete();
