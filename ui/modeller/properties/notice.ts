/** Messages, signals, errors and escalations: events refer to them, and the file holds them once. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { contentsOf, isA, type Notice, noticeName } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import type { Editor } from './editor';
import type { Property } from './property';

/** `holder` is an event's definition, or a task that sends or receives. */
export function noticeProperty(editor: Editor, holder: ModdleElement, notice: Notice): Property {
  const { type, reference, field } = notice;
  const definitions = editor.modeler.getDefinitions();
  const all = (): ModdleElement[] =>
    definitions.rootElements.filter((each: ModdleElement) => isA(each, `bpmn:${type}`));
  const isShared = (named: ModdleElement) =>
    contentsOf(definitions)
      .flatMap((each) => [each, ...(each.eventDefinitions ?? [])])
      .some((each) => each !== holder && each[reference] === named);

  function rename(name: string) {
    const old = holder[reference];
    const own = old && !isShared(old) ? old : undefined;
    const namesake = all().find((each) => each !== old && noticeName(each, notice) === name);
    // Typing passes through other names, which mustn't cost it what another tool wrote on it.
    if (name && own && (!namesake || own.extensionElements)) {
      const label = own.name && own.name !== noticeName(own, notice) ? own.name : name;
      return editor.update(own, { name: label, [field]: name });
    }
    if (old && name === noticeName(old, notice)) return;
    const named = name
      ? (namesake ?? editor.create(`bpmn:${type}`, { name, [field]: name }, definitions))
      : undefined;
    // In this order, or bpmn-js would put back the one that the event still refers to.
    editor.update(holder, { [reference]: named });
    const roots = [...new Set([...definitions.rootElements, named])];
    editor.update(definitions, { rootElements: roots.filter((each) => each && each !== own) });
  }

  return {
    control: 'text',
    label: t(`notices.label${type}`),
    hint: t(`notices.hint${type}`),
    value: noticeName(holder[reference], notice),
    suggestions: all().map((each) => noticeName(each, notice)),
    write: (text) => editor.together(() => rename(text.trim())),
  };
}
