import type { MessageKey } from '../locales/i18n';
import { useSession } from '../session/store';

const PAGES: { to: string; label: MessageKey; needsAdmin?: boolean }[] = [
  { to: '/settings', label: 'settings.general' },
  { to: '/settings/issues', label: 'common.issues' },
  { to: '/settings/fields', label: 'customFields.withForms' },
  { to: '/settings/dashboards', label: 'shell.dashboards' },
  { to: '/settings/languages', label: 'languages.title' },
  { to: '/settings/mail', label: 'common.mailOut' },
  { to: '/settings/mail-in', label: 'common.mailIn' },
  { to: '/settings/scheduler', label: 'common.scheduler' },
  { to: '/settings/storages', label: 'common.storages', needsAdmin: true },
  { to: '/settings/sign-in', label: 'common.signingIn', needsAdmin: true },
  { to: '/settings/system', label: 'system.title', needsAdmin: true },
];

export function settingsPages() {
  const { can, me } = useSession();
  return can('settings.manage') ? PAGES.filter((page) => !page.needsAdmin || me?.isAdmin) : [];
}
