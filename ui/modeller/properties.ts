/** The settings of an element that Espalier reads, as fields that read and write its BPMN. */
import type BpmnFactory from 'bpmn-js/lib/features/modeling/BpmnFactory';
import type Modeling from 'bpmn-js/lib/features/modeling/Modeling';
import type { Element, ModdleElement } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import { is, isAny } from 'bpmn-js/lib/util/ModelUtil';
import { writeEffort } from '../../engine/typed/effort';
import { readNumber } from '../../engine/typed/numbers';
import { elementsOf } from '../diagram/canvas';
import { useHabits } from '../session/habits';

export interface Property {
  label: string;
  value: string;
  hint?: string;
  multiline?: boolean;
  options?: { value: string; label: string }[];
  write(value: string): void;
}

class Editor {
  readonly modeling: Modeling;

  constructor(
    readonly modeler: Modeler,
    readonly element: Element,
  ) {
    this.modeling = modeler.get<Modeling>('modeling');
  }

  create(type: string, attributes: object): ModdleElement {
    return this.modeler.get<BpmnFactory>('bpmnFactory').create(type, attributes);
  }

  expression(body: string, $parent: ModdleElement): ModdleElement | undefined {
    return body
      ? Object.assign(this.create('bpmn:FormalExpression', { body }), { $parent })
      : undefined;
  }

  update(target: ModdleElement, changes: object): void {
    this.modeling.updateModdleProperties(this.element, target, changes);
  }

  attribute(name: string, label: string, more: Partial<Property> = {}): Property {
    const target = this.element.businessObject;
    const write = (value: string) => this.update(target, { [name]: value.trim() || undefined });
    return { label, value: target.get(name) ?? '', write, ...more };
  }

  description(target: ModdleElement): Property {
    const write = (text: string) =>
      this.update(target, {
        documentation: text ? [this.create('bpmn:Documentation', { text })] : [],
      });
    return {
      label: 'Description',
      value: target.documentation?.[0]?.text ?? '',
      multiline: true,
      write,
    };
  }
}

const keyFor = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');

function processProperties(editor: Editor, process: ModdleElement, isNew: boolean): Property[] {
  const setKey = (id: string) => {
    if (!id || elementsOf(editor.modeler).get(id)) return;
    // The registry of shapes hears of a new id only through `updateProperties`.
    if (editor.element.businessObject === process)
      editor.modeling.updateProperties(editor.element, { id });
    else editor.update(process, { id });
  };
  const setName = (name: string) => {
    const keyFollows = isNew && [keyFor(process.name ?? ''), 'new-process'].includes(process.id);
    editor.update(process, { name });
    if (is(editor.element, 'bpmn:Participant')) editor.modeling.updateLabel(editor.element, name);
    if (keyFollows) setKey(keyFor(name) || 'new-process');
  };
  return [
    { label: 'Process name', value: process.name ?? '', write: setName },
    {
      label: 'Key',
      value: process.id,
      hint: 'Publishing under a key that exists makes its next version.',
      write: (key) => setKey(key.replace(/[^\w.-]+/g, '-').replace(/^[^a-z_]+/i, '')),
    },
    editor.description(process),
  ];
}

/** Stores sums and shortcuts as what they come to. Other text is left for the checks to name. */
function tidied(property: Property, tidy: (text: string) => string): Property {
  const write = (text: string) => {
    try {
      property.write(tidy(text));
    } catch {
      property.write(text);
    }
  };
  return { ...property, write };
}

function stepProperties(editor: Editor): Property[] {
  const signers = [
    { value: '', label: 'All must sign' },
    { value: 'any', label: 'The first press decides' },
  ];
  const signing = editor.attribute('espalier:signers', 'With several assignees', {
    options: signers,
  });
  return [
    tidied(
      editor.attribute('espalier:duration', 'Working days', { hint: 'One unless set.' }),
      (text) => String(readNumber(text)),
    ),
    tidied(
      editor.attribute('espalier:estimate', 'Estimate', { hint: 'Work, such as 1:30 or 2d 4h.' }),
      (text) => writeEffort(useHabits().readEffort(text)),
    ),
    editor.attribute('espalier:role', 'Role', { hint: 'Its lane’s name unless set.' }),
    editor.attribute('espalier:assignee', 'Default assignees', { hint: 'Logins, or “starter”.' }),
    { ...signing, value: signing.value === 'any' ? 'any' : '' },
  ];
}

function flowProperties(editor: Editor): Property[] {
  const { businessObject: flow, source } = editor.element;
  if (!isAny(source, ['bpmn:ExclusiveGateway', 'bpmn:InclusiveGateway', 'bpmn:Activity']))
    return [];
  const isDefault = source.businessObject.default === flow;
  const taken: Property = {
    label: 'Taken',
    value: isDefault ? 'default' : '',
    options: [
      { value: '', label: 'By its button or its condition' },
      { value: 'default', label: 'When no condition holds' },
    ],
    write: (value) =>
      editor.modeling.updateProperties(source, { default: value ? flow : undefined }),
  };
  const condition: Property = {
    label: 'Condition',
    value: flow.conditionExpression?.body ?? '',
    hint: 'In FEEL, such as amount > 500. Without conditions, a gateway’s flows are buttons.',
    write: (body) => editor.update(flow, { conditionExpression: editor.expression(body, flow) }),
  };
  return isDefault ? [taken] : [taken, condition];
}

function timerProperty(editor: Editor, timer: ModdleElement): Property {
  const write = (text: string) => {
    const body = text.trim().toUpperCase();
    const kind = body.startsWith('P') ? 'timeDuration' : 'timeDate';
    const cleared = { timeDuration: undefined, timeDate: undefined, timeCycle: undefined };
    editor.update(timer, { ...cleared, [kind]: editor.expression(body, timer) });
  };
  const value = (timer.timeDuration ?? timer.timeDate ?? timer.timeCycle)?.body ?? '';
  return {
    label: 'Fires',
    value,
    hint: 'PT4H for 4 hours, P3D for 3 days, or 2027-03-01T09:00.',
    write,
  };
}

/** `isNew` lets a process's key follow its name. */
export function propertiesOf(modeler: Modeler, element: Element, isNew: boolean): Property[] {
  const editor = new Editor(modeler, element);
  const target = element.businessObject;
  if (is(element, 'bpmn:Process')) return processProperties(editor, target, isNew);
  if (target.processRef) return processProperties(editor, target.processRef, isNew);
  if (!isAny(element, ['bpmn:FlowElement', 'bpmn:Lane', 'bpmn:Participant'])) return [];

  const label = is(element, 'bpmn:Lane') ? 'Role' : 'Name';
  const name: Property = {
    label,
    value: target.name ?? '',
    write: (text) => editor.modeling.updateLabel(element, text),
  };
  const timer = target.eventDefinitions?.find((each: ModdleElement) =>
    is(each, 'bpmn:TimerEventDefinition'),
  );
  if (timer) return [name, timerProperty(editor, timer)];
  if (is(element, 'bpmn:SequenceFlow')) return [name, ...flowProperties(editor)];
  if (is(element, 'bpmn:SubProcess')) return [name, editor.description(target)];
  return is(element, 'bpmn:Activity')
    ? [name, editor.description(target), ...stepProperties(editor)]
    : [name];
}
