/** form-js's viewer. It has no public way to change data or errors in place, so it is pinned. */
import '@bpmn-io/form-js/dist/assets/form-js.css';
import { said } from '../locales/said';
import './forms.css';
import './calendar.css';
import { clone, Form } from '@bpmn-io/form-js-viewer';
import { valueAt, VIEWER_SERVICES } from './services';
import { type TypedAnswers, type Values, withAnswers } from './typed-answers';

interface Instance {
  id: string;
  valuePath: (string | number)[];
  indexes?: Record<string, number>;
}
type Update = { fieldInstance: Instance; field: { type: string } };

export async function showForm(
  container: HTMLElement,
  { schema, values, label }: { schema: object; values: Values; label: string },
  onTyped: (key: string, value: unknown) => void,
) {
  const form = new Form({
    container,
    debounce: false,
    properties: { ariaLabel: label, textLinkTarget: '_blank' },
    additionalModules: [VIEWER_SERVICES],
  } as ConstructorParameters<typeof Form>[0]);
  await form.importSchema(schema, values);
  form.on('field.updated', ({ fieldInstance: { valuePath }, field }: Update) => {
    if (field.type === 'expression') return;
    const row = valuePath.findIndex((part) => typeof part === 'number');
    const path = row < 0 ? valuePath : valuePath.slice(0, row);
    onTyped(path.join('.'), clone(valueAt(form._getState().data, path) ?? null));
  });

  return {
    destroy: () => form.destroy(),

    /** Leaves the focus where it is, which importing again wouldn't. */
    fill(known: Values, typed: TypedAnswers) {
      const initialData = form._getInitializedFieldData(clone(known));
      // Or expression fields would wait for the next keystroke.
      form.get<{ reset(): void }>('expressionLoopPreventer').reset();
      form._setState({ initialData, data: clone(withAnswers(initialData, typed)) });
    },

    /** Puts each message under its field. It goes once the field is changed. */
    mark(faults: { field: string; message: string }[]) {
      const errors: Values = {};
      const instances = form.get<{ getAllKeyed(): Instance[] }>('formFieldInstanceRegistry');
      for (const { id, valuePath, indexes = {} } of instances.getAllKeyed()) {
        const fault = faults.find(({ field }) => field === valuePath.join('.'));
        if (!fault) continue;
        const path = [id, ...Object.values(indexes)];
        const holder = path
          .slice(0, -1)
          .reduce((outer: Values, part) => (outer[part] ??= {}) as Values, errors);
        holder[path.at(-1) ?? id] = [`${said(fault.message)}.`];
      }
      form._setState({ errors });
    },
  };
}
