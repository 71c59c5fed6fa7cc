import { onScopeDispose } from 'vue';
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router';
import { t } from '../locales/i18n';
import { useConfirm } from './use-confirm';

/** Asks before unsaved work is left behind. Returns that question, for other ways to lose it. */
export function useLeaveGuard(hasUnsaved: () => boolean, text: string): () => Promise<boolean> {
  const confirm = useConfirm();
  const mayDiscard = async () =>
    !hasUnsaved() ||
    confirm({
      title: t('common.discardTitle'),
      text,
      confirm: t('common.discard'),
      destructive: true,
    });
  const warn = (event: BeforeUnloadEvent) => hasUnsaved() && event.preventDefault();
  addEventListener('beforeunload', warn);
  onScopeDispose(() => removeEventListener('beforeunload', warn));
  onBeforeRouteLeave(mayDiscard);
  // Another task's page, or another task in the side panel, is the same route.
  onBeforeRouteUpdate(
    (to, from) => (to.path === from.path && to.query.task === from.query.task) || mayDiscard(),
  );
  return mayDiscard;
}
