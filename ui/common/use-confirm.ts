import { useDialog } from 'naive-ui';
import { h } from 'vue';

export interface Question {
  title: string;
  text: string;
  /** What goes along with it. */
  items?: string[];
  confirm: string;
  destructive?: boolean;
}

const SHOWN_ITEMS = 12;

export function useConfirm(): (question: Question) => Promise<boolean> {
  const dialog = useDialog();
  return ({ title, text, items = [], confirm, destructive }) =>
    new Promise((resolve) => {
      const rest = items.length - SHOWN_ITEMS;
      const lines = [...items.slice(0, SHOWN_ITEMS), ...(rest > 0 ? [`and ${rest} more`] : [])];
      const list = lines.length
        ? h(
            'ul',
            { class: 'quote' },
            lines.map((line) => h('li', line)),
          )
        : null;
      dialog.create({
        title,
        showIcon: false,
        content: () => h('div', { class: 'stack' }, [h('p', text), list]),
        positiveText: confirm,
        negativeText: 'Cancel',
        positiveButtonProps: { type: destructive ? 'error' : 'primary' },
        onPositiveClick: () => resolve(true),
        onAfterLeave: () => resolve(false),
      });
    });
}
