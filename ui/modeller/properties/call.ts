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
  pairs(editor, 'Input', 'It shares this process’s variables. Inputs are extra ones of its own.'),
  pairs(editor, 'Output', 'Set in this process when the called one ends.'),
];
