import { extensionsOf } from '../../diagram/bpmn-reading';
import type { Editor } from './editor';
import type { Property } from './property';

function pairs(editor: Editor, label: 'Input' | 'Output', hint: string): Property {
  const type = `espalier:${label}`;
  return {
    control: 'pairs',
    label,
    hint,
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
    label: 'Called definition',
    value: editor.target.calledElement ?? '',
    write: (key) => editor.update(editor.target, { calledElement: key || undefined }),
  },
  pairs(editor, 'Input', 'variables of its own, beside those that it shares'),
  pairs(editor, 'Output', 'set in this process when it ends'),
];
