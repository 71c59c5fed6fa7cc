import type BpmnFactory from 'bpmn-js/lib/features/modeling/BpmnFactory';
import type Modeling from 'bpmn-js/lib/features/modeling/Modeling';
import type { Element, ModdleElement } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import type CommandStack from 'diagram-js/lib/command/CommandStack';
import { extensionsOf, settingOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import type { Field, Property } from './property';

const TOGETHER = 'espalier.together';

function register(stack: CommandStack): void {
  stack.register(TOGETHER, { preExecute: ({ work }) => work() });
}
register.$inject = ['commandStack'];

/** The module that lets `Editor.together` make several changes as one step to undo. */
export const together = { __init__: [register] };

/** Changes the selected element in place, so that what Espalier doesn't know of it stays. */
export class Editor {
  readonly modeling: Modeling;
  readonly target: ModdleElement;

  constructor(
    readonly modeler: Modeler,
    readonly element: Element,
  ) {
    this.modeling = modeler.get<Modeling>('modeling');
    this.target = element.businessObject;
  }

  create(type: string, attributes: object, $parent: ModdleElement): ModdleElement {
    const created = this.modeler.get<BpmnFactory>('bpmnFactory').create(type, attributes);
    return Object.assign(created, { $parent });
  }

  expression(body: string, parent: ModdleElement): ModdleElement | undefined {
    return body.trim() ? this.create('bpmn:FormalExpression', { body }, parent) : undefined;
  }

  update(target: ModdleElement, changes: object): void {
    this.modeling.updateModdleProperties(this.element, target, changes);
  }

  together(work: () => void): void {
    this.modeler.get<CommandStack>('commandStack').execute(TOGETHER, { work });
  }

  /** Puts `added` in place of those extension elements that `goes` picks. */
  replaceExtensions(goes: (extension: ModdleElement) => boolean, added: ModdleElement[] = []) {
    const { target } = this;
    const values = [...extensionsOf(target).filter((each) => !goes(each)), ...added];
    const holder = target.extensionElements ?? this.create('bpmn:ExtensionElements', {}, target);
    for (const each of added) each.$parent = holder;
    this.together(() => {
      this.update(holder, { values });
      this.update(target, { extensionElements: values.length ? holder : undefined });
    });
  }

  /** An `espalier:` attribute. */
  setting(name: string, label: string, hint?: string, target = this.target): Field {
    const write = (value: string) =>
      this.update(target, { [`espalier:${name}`]: value.trim() || undefined });
    return { label, hint, value: settingOf(target, name), write };
  }

  /** An element that holds FEEL, such as a flow's `conditionExpression`. */
  feel(target: ModdleElement, name: string, label: string, hint?: string): Property {
    const body: string = target[name]?.body?.trim() ?? '';
    // Camunda 8 marks FEEL with a leading =, and would no longer read the file without it.
    const mark = /^=\s*/.exec(body)?.[0] ?? '';
    const write = (text: string) =>
      this.update(target, { [name]: this.expression(text.trim() && mark + text, target) });
    return { control: 'feel', label, hint, value: body.slice(mark.length), write };
  }

  name(): Property & Field {
    const write = (text: string) => this.modeling.updateLabel(this.element, text);
    return { control: 'text', label: t('common.name'), value: this.target.name ?? '', write };
  }

  description(target = this.target): Property {
    const write = (text: string) =>
      this.update(target, {
        documentation: text ? [this.create('bpmn:Documentation', { text }, target)] : [],
      });
    const texts = (target.documentation ?? []).map(({ text }: ModdleElement) => text ?? '');
    return { control: 'lines', label: t('common.description'), value: texts.join('\n\n'), write };
  }
}
