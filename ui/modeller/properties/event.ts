import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { contentsOf, isA, NOTICES, TIME_FIELDS, timerOf } from '../../diagram/bpmn-reading';
import type { Editor } from './editor';
import { noticeProperty } from './notice';
import type { Property } from './property';

function timerProperty(editor: Editor, timer: ModdleElement): Property {
  const { target } = editor;
  const cleared = { timeDuration: undefined, timeDate: undefined, timeCycle: undefined };
  return {
    control: 'timer',
    label: 'Fires',
    // The others are over once they have fired.
    mayRepeat:
      target.cancelActivity === false ||
      (isA(target, 'bpmn:StartEvent') &&
        !(target.$parent.triggeredByEvent && target.isInterrupting)),
    value: timerOf(target, timer),
    write: ({ type, value, inWorkingDays }) =>
      editor.together(() => {
        editor.update(timer, { ...cleared, [TIME_FIELDS[type]]: editor.expression(value, timer) });
        editor.update(target, { 'espalier:workingDays': inWorkingDays ? 'true' : undefined });
      }),
  };
}

function linkProperty(editor: Editor, link: ModdleElement): Property {
  const links = contentsOf(editor.target.$parent)
    .flatMap((each) => each.eventDefinitions ?? [])
    .filter((each) => isA(each, 'bpmn:LinkEventDefinition'));
  return {
    control: 'text',
    label: 'Link name',
    hint: 'The process goes on at the catching link of the same name.',
    value: link.name ?? '',
    suggestions: links.map((each) => each.name ?? ''),
    write: (name) => editor.update(link, { name: name.trim() }),
  };
}

export function messageProperties(editor: Editor, holder: ModdleElement): Property[] {
  const hint =
    'Such as orderNumber. A message reaches only the projects where it has the same value.';
  return [
    noticeProperty(editor, holder, NOTICES[0]),
    { ...editor.setting('correlationKey', 'Correlation key', hint), control: 'feel' },
  ];
}

export function eventProperties(editor: Editor): Property[] {
  const [definition] = editor.target.eventDefinitions ?? [];
  const defines = (word: string) => isA(definition, `bpmn:${word}EventDefinition`);
  if (defines('Timer')) return [timerProperty(editor, definition)];
  if (defines('Link')) return [linkProperty(editor, definition)];
  if (defines('Message')) return messageProperties(editor, definition);
  if (defines('Conditional')) {
    return [editor.feel(definition, 'condition', 'Condition', 'It fires when this becomes true.')];
  }
  const notice = NOTICES.find(({ word }) => defines(word));
  return notice ? [noticeProperty(editor, definition, notice)] : [];
}
