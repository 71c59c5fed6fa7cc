import { computed } from 'vue';
import { t } from '../locales/i18n';
import { NAMES } from './columns';
import { indent, outdent, remove, shift } from './rearrange';
import { isBlank } from './to-edits';
import type { Editor } from './use-editor';

const PAGE = 20;

type Keys = Record<string, (editor: Editor) => unknown>;

export const KEY_HELP = computed(() => [
  [t('editor.enter'), t('editor.addARowBelow')],
  [t('editor.anyLetterOrF2'), t('editor.editTheCell')],
  [t('editor.tab'), t('editor.whileEditingNextCell')],
  [t('editor.altAlt'), t('editor.indentOutdent')],
  [t('editor.altAltLabel'), t('editor.moveUpDown')],
  [t('editor.shiftShift'), t('editor.selectRows')],
  [t('editor.ctrlCtrl'), t('editor.foldUnfold')],
  [t('editor.deleteCtrlDelete'), t('editor.emptyCellDeleteRows')],
  [t('editor.ctrlV'), t('editor.pasteIndentedListCells')],
  [t('editor.ctrlZCtrlY'), t('editor.undoRedoSave')],
]);

const REARRANGING: Keys = {
  'Alt+ArrowRight': (editor) => editor.rearrange(indent),
  'Alt+ArrowLeft': (editor) => editor.rearrange(outdent),
  'Alt+Shift+ArrowRight': (editor) => editor.rearrange(indent),
  'Alt+Shift+ArrowLeft': (editor) => editor.rearrange(outdent),
  'Alt+ArrowUp': (editor) => editor.rearrange((rows) => shift(rows, -1)),
  'Alt+ArrowDown': (editor) => editor.rearrange((rows) => shift(rows, 1)),
  ArrowUp: (editor) => editor.goTo(editor.index - 1),
  ArrowDown: (editor) => editor.goTo(editor.index + 1),
};

const MOVING: Keys = {
  ...REARRANGING,
  ArrowLeft: (editor) => editor.goTo(editor.index, editor.cursor.column - 1),
  ArrowRight: (editor) => editor.goTo(editor.index, editor.cursor.column + 1),
  'Shift+ArrowUp': (editor) => editor.goTo(editor.index - 1, undefined, true),
  'Shift+ArrowDown': (editor) => editor.goTo(editor.index + 1, undefined, true),
  PageUp: (editor) => editor.goTo(editor.index - PAGE),
  PageDown: (editor) => editor.goTo(editor.index + PAGE),
  Home: (editor) => editor.goTo(editor.index, 0),
  End: (editor) => editor.goTo(editor.index, Infinity),
  'Ctrl+Home': (editor) => editor.goTo(0),
  'Ctrl+End': (editor) => editor.goTo(Infinity),
  'Ctrl+ArrowLeft': (editor) => editor.fold(editor.row.id, true),
  'Ctrl+ArrowRight': (editor) => editor.fold(editor.row.id, false),
  Enter: (editor) => editor.addRow(),
  Insert: (editor) => editor.addRow(),
  'Ctrl+y': (editor) => editor.redo(),
  'Ctrl+Shift+Z': (editor) => editor.redo(),
  F2: (editor) => editor.type(),
  Delete: (editor) => editor.clear(),
  Backspace: (editor) => editor.clear(),
  'Ctrl+Delete': (editor) => editor.rearrange(remove),
  'Ctrl+Backspace': (editor) => editor.rearrange(remove),
};

function tab(editor: Editor, by: -1 | 1): void {
  if (editor.cursor.column === NAMES && !editor.typing && !editor.row.task) {
    editor.rearrange(by > 0 ? indent : outdent);
  } else if (!editor.goTo(editor.index, editor.cursor.column + by)) {
    return;
  }
  editor.type();
}

/** Typing a list goes on with a new row, until one is left empty. */
function enter(editor: Editor): void {
  if (!editor.commit()) return;
  if (isBlank(editor.row)) editor.stopTyping();
  else if (editor.cursor.addedId === editor.row.id) editor.addRow();
  else editor.goTo(editor.index + 1);
}

const TYPING: Keys = {
  ...REARRANGING,
  Enter: enter,
  Tab: (editor) => tab(editor, 1),
  'Shift+Tab': (editor) => tab(editor, -1),
  Escape: (editor) => editor.stopTyping(),
};

/** Such as `Ctrl+z`. On a Mac, Ctrl stands for the command key. */
export const chordOf = ({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent) =>
  [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+');

export function handleKey(editor: Editor, event: KeyboardEvent): void {
  if (event.isComposing) return;
  const isTyping = editor.typing !== null;
  const act = (isTyping ? TYPING : MOVING)[chordOf(event)];
  // AltGr, which some keyboards need for letters, comes as Ctrl and Alt together.
  const isLetter =
    [...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
  if (act) act(editor);
  else if (!isTyping && isLetter) editor.type(event.key);
  else if (!isTyping && ['Dead', 'Process'].includes(event.key)) return editor.type('');
  else return;
  event.preventDefault();
}
