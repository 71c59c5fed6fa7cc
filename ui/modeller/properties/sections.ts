/** Which properties each kind of element has. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { AUTOMATIC_TASKS, foreignSettingsOf, isA, settingOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import { callProperties } from './call';
import type { Editor } from './editor';
import { eventProperties, messageProperties } from './event';
import { flowProperties, mayBeDecision } from './flow';
import { processProperties } from './process';
import type { Property, Section } from './property';
import { repetitionProperties } from './repetition';
import { stepSections } from './step';

/** Whether a person completes it. */
export function isStep(object: ModdleElement): boolean {
  if (isA(object, ...AUTOMATIC_TASKS)) return !settingOf(object, 'action');
  if (isA(object, 'bpmn:CallActivity')) return !object.calledElement;
  if (isA(object, 'bpmn:SubProcess'))
    return !object.flowElements?.length && !object.triggeredByEvent;
  return isA(object, 'bpmn:Task') && !isA(object, 'bpmn:ReceiveTask');
}

/** What stands above the action and the form. */
export function ownProperties(editor: Editor, isNew: boolean): Property[] {
  const { target } = editor;
  if (isA(target, 'bpmn:Process')) return processProperties(editor, target, isNew);
  if (target.processRef) return processProperties(editor, target.processRef, isNew);
  if (isA(target, 'bpmn:Lane')) {
    const { value, write } = editor.name();
    return [{ control: 'lane', label: t('common.role'), value, write }];
  }
  if (!isA(target, 'bpmn:FlowElement', 'bpmn:Participant', 'bpmn:MessageFlow')) return [];
  const name = editor.name();
  if (isA(target, 'bpmn:Event')) return [name, ...eventProperties(editor)];
  if (isA(target, 'bpmn:SequenceFlow')) return [name, ...flowProperties(editor)];
  if (!isA(target, 'bpmn:Activity') && !mayBeDecision(editor.element)) return [name];
  return [
    name,
    editor.description(),
    ...(isA(target, 'bpmn:CallActivity') ? callProperties(editor) : []),
    ...(isA(target, 'bpmn:ReceiveTask') ? messageProperties(editor, target) : []),
  ];
}

function foreignProperties(editor: Editor): Property[] {
  return foreignSettingsOf(editor.target).map(({ name, text, extension }) => ({
    control: 'foreign',
    label: name,
    value: text,
    write: () =>
      extension
        ? editor.replaceExtensions((each) => each === extension)
        : editor.update(editor.target, { [name]: undefined }),
  }));
}

export function furtherSections(editor: Editor): Section[] {
  const { target } = editor;
  const mayRepeat = isA(target, 'bpmn:Activity') && !target.triggeredByEvent;
  return [
    ...(isStep(target) || mayBeDecision(editor.element) ? stepSections(editor) : []),
    {
      title: t('properties.repetition'),
      properties: mayRepeat ? repetitionProperties(editor) : [],
    },
    {
      title: t('properties.otherToolsUsedUnless'),
      properties: foreignProperties(editor),
    },
  ].filter(({ properties }) => properties.length);
}
