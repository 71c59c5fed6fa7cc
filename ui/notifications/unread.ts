import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';

/** How many notifications are unread, kept up to date. */
export function useUnread() {
  const load = useLoad(async () => (await answer(api.GET('/notifications/unread'))).unread);
  onTopic('inbox', load.reload);
  return load;
}
