import { useDialog } from 'naive-ui';
import { h } from 'vue';
import { t } from '../locales/i18n';
import ShortList from './ShortList.vue';

export interface Question {
  title: string;
  text: string;
  /** What goes along with it. */
  items?: string[];
  confirm: string;
  destructive?: boolean;
}

export function useConfirm(): (question: Question) => Promise<boolean> {
  const dialog = useDialog();
  return ({ title, text, items = [], confirm, destructive }) =>
    new Promise((resolve) => {
      dialog.create({
        title,
        showIcon: false,
        content: () => h('div', { class: 'stack' }, [h('p', text), h(ShortList, { lines: items })]),
        positiveText: confirm,
        negativeText: t('common.cancel'),
        positiveButtonProps: { type: destructive ? 'error' : 'primary' },
        onPositiveClick: () => resolve(true),
        onAfterLeave: () => resolve(false),
      });
    });
}
