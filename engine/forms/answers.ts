import type { Variables } from '../process/model.js';
import type { Form } from './form.js';

/** The variables to store for what was sent with a form. `known` are those of the process. */
export function checkAnswers(form: Form | undefined, sent: Variables, known: Variables): Variables {
  return form && known ? { ...sent } : sent;
}
