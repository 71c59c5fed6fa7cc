import { useMessage } from 'naive-ui';
import type { Api } from '../api/types';
import { listed } from '../common/format';
import { t } from '../locales/i18n';

const MOST_NAMES = 5;

/** Gives the function that says who didn't get what was just sent. */
export function useLeftOut() {
  const message = useMessage();
  return ({ leftOut }: { leftOut: Api['Named'][] }) => {
    if (!leftOut.length) return;
    const names = leftOut.map(({ name }) => name);
    const who =
      names.length > MOST_NAMES ? t('talk.numberPeople', { number: names.length }) : listed(names);
    message.warning(t('talk.wasSentButNot', { who }), { duration: 10_000 });
  };
}
