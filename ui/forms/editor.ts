import '@bpmn-io/form-js/dist/assets/form-js.css';
import '@bpmn-io/form-js/dist/assets/form-js-editor.css';
import { t } from '../locales/i18n';
import './forms.css';
import './editor.css';
// The editor needs an older Preact than the viewer gets, and fails with two. Its bundle has one.
import { FormEditor } from '../../node_modules/@bpmn-io/form-js/dist/form-editor.umd.js';
import { renderMarkdown } from '../common/markdown';
import { newId } from '../common/new-id';
import type { Component, Schema } from './stored-form';

/** What publishing would leave out. Some of them would load from other hosts while being edited. */
const LEFT_OUT = ['button', 'documentPreview', 'filepicker', 'html', 'iframe', 'image'];

type Types = { _formFields: Record<string, unknown> };

type Modeling = { addFormField(field: object, ...place: unknown[]): unknown };

type Panel = { registerProvider(provider: object, priority: number): void };

/** A field's label and key show at once. Custom properties would be dropped at publishing. */
const arrangeGroups = (groups: { id: string }[]) =>
  groups
    .filter(({ id }) => id !== 'custom-values')
    .map((group) => (group.id === 'general' ? { ...group, shouldOpen: true } : group));

/** form-js adds a field by a drag or by Enter. A tap is how it's done on a phone. */
function addOnClick({ target }: MouseEvent) {
  const entry = (target as Element).closest('.fjs-palette-field');
  entry?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', code: 'Enter' }));
}

export function openEditor(container: HTMLElement) {
  const editor = new FormEditor({
    container,
    debounce: false,
    propertiesPanel: { feelPopupContainer: container },
    additionalModules: [{ markdownRenderer: ['value', { render: renderMarkdown }] }],
  });
  const types = editor.get<Types>('formFields')._formFields;
  for (const type of LEFT_OUT) Reflect.deleteProperty(types, type);
  editor.get<Panel>('propertiesPanel').registerProvider({ getGroups: () => arrangeGroups }, 1);
  container.addEventListener('click', addOnClick);

  // A field with no row is drawn afresh at each change, and then takes the focus from the panel.
  const inRow = <T extends object>(field: T & { layout?: { row?: string } }): T => ({
    ...field,
    layout: { ...field.layout, row: field.layout?.row ?? `Row_${newId().slice(0, 8)}` },
  });
  const modeling = editor.get<Modeling>('modeling');
  const add = modeling.addFormField.bind(modeling);
  modeling.addFormField = (field, ...place) => add(inRow(field), ...place);

  return {
    destroy: () => editor.destroy(),
    schema: (): Schema => editor.saveSchema(),

    /** Gives the types of the components that it left out. A bad schema leaves things as they were. */
    async load(schema: Schema): Promise<string[]> {
      const dropped = new Set<string>();
      const supported = (components: Component[]): Component[] =>
        components.flatMap((each) => {
          if (Object.hasOwn(types, each.type))
            return {
              ...inRow(each),
              ...(each.components && { components: supported(each.components) }),
            };
          dropped.add(each.type);
          return [];
        });
      const before = editor._getState().schema && editor.saveSchema();
      try {
        const components = supported(schema.components);
        await editor.importSchema({ ...schema, type: 'default', components });
      } catch (error) {
        await editor.importSchema(before ?? { type: 'default', components: [] });
        throw new Error(t('forms.formCantOpened', { message: (error as Error).message }), {
          cause: error,
        });
      }
      return [...dropped];
    },
  };
}
