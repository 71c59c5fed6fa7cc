import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { isA } from '../../diagram/bpmn-reading';
import { elementsOf } from '../../diagram/canvas';
import { t } from '../../locales/i18n';
import type { Editor } from './editor';
import type { Property } from './property';

const keyFor = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');

/** `isNew` lets the key follow the name. */
export function processProperties(
  editor: Editor,
  process: ModdleElement,
  isNew: boolean,
): Property[] {
  const { element, modeling } = editor;
  const setKey = (id: string) => {
    if (!id || elementsOf(editor.modeler).get(id)) return;
    // The registry of shapes hears of a new id only through `updateProperties`.
    if (editor.target === process) modeling.updateProperties(element, { id });
    else editor.update(process, { id });
  };
  const setName = (name: string) =>
    editor.together(() => {
      const keyFollows = isNew && [keyFor(process.name ?? ''), 'new-process'].includes(process.id);
      editor.update(process, { name });
      if (isA(editor.target, 'bpmn:Participant')) modeling.updateLabel(element, name);
      if (keyFollows) setKey(keyFor(name) || 'new-process');
    });
  return [
    {
      control: 'text',
      label: t('properties.processName'),
      value: process.name ?? '',
      write: setName,
    },
    {
      control: 'text',
      label: t('common.key'),
      value: process.id,
      hint: t('properties.publishingUnderKeyExists'),
      write: (key) => setKey(key.replace(/[^\w.-]+/g, '-').replace(/^[^a-z_]+/i, '')),
    },
    editor.description(process),
  ];
}
