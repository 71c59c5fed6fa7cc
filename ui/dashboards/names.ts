import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { useLoad } from '../common/use-load';
import { type MessageKey, t } from '../locales/i18n';

const SHIPPED: Record<string, MessageKey> = {
  worker: 'dashboards.worker',
  manager: 'dashboards.manager',
  'help-desk': 'dashboards.helpDesk',
  'set-up': 'dashboards.setUp',
};

export const nameOf = ({ id, name }: Api['DashboardName']) =>
  name ?? t(SHIPPED[id] ?? 'shell.dashboards');

export const useDashboards = () =>
  useLoad(async () => (await answer(api.GET('/dashboards'))).items);
