/** A form as a diagram keeps it: JSON in an `espalier:form` extension. */
import type Modeling from 'bpmn-js/lib/features/modeling/Modeling';
import type { Element, Moddle, ModdleElement } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';

export interface Component {
  type: string;
  key?: string;
  components?: Component[];
}
export interface Schema {
  components: Component[];
}

const isForm = (extension: ModdleElement) => extension.$type === 'espalier:Form';

export const formTextOf = (element: Element): string =>
  element.businessObject.extensionElements?.values?.find(isForm)?.value?.trim() ?? '';

export function parseForm(text: string): Schema | undefined {
  try {
    const schema = JSON.parse(text);
    return Array.isArray(schema?.components) ? schema : undefined;
  } catch {
    return undefined;
  }
}

export const countFields = (components: unknown): number =>
  (Array.isArray(components) ? components : []).reduce(
    (sum, each) => sum + (each?.key ? 1 : countFields(each?.components)),
    0,
  );

/** One command, and so one step of undo. Without a schema, it removes the form. */
export function writeForm(modeler: Modeler, element: Element, schema?: Schema): void {
  const moddle = modeler.get<Moddle>('moddle');
  const modeling = modeler.get<Modeling>('modeling');
  const owner = element.businessObject;
  const holder = owner.extensionElements ?? moddle.create('bpmn:ExtensionElements');
  const values = holder.get('values').filter((each: ModdleElement) => !isForm(each));
  if (schema) {
    const form = moddle.create('espalier:Form', { value: JSON.stringify(schema) });
    values.push(Object.assign(form, { $parent: holder }));
  }
  if (owner.extensionElements && values.length)
    return modeling.updateModdleProperties(element, holder, { values });
  const extensionElements = schema && Object.assign(holder, { values, $parent: owner });
  modeling.updateModdleProperties(element, owner, { extensionElements });
}
