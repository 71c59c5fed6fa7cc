import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { contentsOf, isA, NOTICES, TIME_FIELDS, timerOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import type { Editor } from './editor';
import { noticeProperty } from './notice';
import type { Property } from './property';

function timerProperty(editor: Editor, timer: ModdleElement): Property {
  const { target } = editor;
  const cleared = { timeDuration: undefined, timeDate: undefined, timeCycle: undefined };
  return {
    control: 'timer',
    label: t('common.fires'),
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
    label: t('properties.linkName'),
    hint: t('properties.processGoesCatchingLink'),
    value: link.name ?? '',
    suggestions: links.map((each) => each.name ?? ''),
    write: (name) => editor.update(link, { name: name.trim() }),
  };
}

export function messageProperties(editor: Editor, holder: ModdleElement): Property[] {
  const hint = t('properties.suchAsOrderNumber');
  return [
    noticeProperty(editor, holder, NOTICES[0]),
    { ...editor.setting('correlationKey', t('common.correlationKey'), hint), control: 'feel' },
  ];
}

export function eventProperties(editor: Editor): Property[] {
  const [definition] = editor.target.eventDefinitions ?? [];
  const defines = (type: string) => isA(definition, `bpmn:${type}EventDefinition`);
  if (defines('Timer')) return [timerProperty(editor, definition)];
  if (defines('Link')) return [linkProperty(editor, definition)];
  if (defines('Message')) return messageProperties(editor, definition);
  if (defines('Conditional')) {
    return [
      editor.feel(
        definition,
        'condition',
        t('common.condition'),
        t('properties.firesWhenBecomesTrue'),
      ),
    ];
  }
  const notice = NOTICES.find(({ type }) => defines(type));
  return notice ? [noticeProperty(editor, definition, notice)] : [];
}
