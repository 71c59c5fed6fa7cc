import type { Translator } from '../words/translator.js';
import type { NotificationView } from './present.js';

/** A notification in its reader's language. A title without lines may be somebody's own. */
export const inVoice = (
  { said, saidIfOwn }: Translator,
  view: NotificationView,
): NotificationView => ({
  ...view,
  title: (view.lines.length ? said : saidIfOwn)(view.title),
  lines: view.lines.map((line) => ({ ...line, text: said(line.text) })),
});
