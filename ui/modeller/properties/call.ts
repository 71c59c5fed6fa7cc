import { extensionsOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import type { Editor } from './editor';
import type { Property } from './property';

function pairs(editor: Editor, side: 'input' | 'output'): Property {
  const type = side === 'input' ? 'espalier:Input' : 'espalier:Output';
  return {
    control: 'pairs',
    side,
    label: t(`inputs.${side}s`),
    value: extensionsOf(editor.target, type).map(({ name = '', value = '' }) => ({ name, value })),
    write: (all) =>
      editor.replaceExtensions(
        (extension) => extension.$type === type,
        all.map((pair) => editor.create(type, pair, editor.target)),
      ),
  };
}

export const callProperties = (editor: Editor): Property[] => [
  {
    control: 'definition',
    label: t('properties.calledDefinition'),
    value: editor.target.calledElement ?? '',
    write: (key) => editor.update(editor.target, { calledElement: key || undefined }),
  },
  pairs(editor, 'input'),
  pairs(editor, 'output'),
];
