import type { Permission } from '../../engine/access/permissions';
import type { MessageKey } from '../locales/i18n';
import { useSession } from '../session/store';

interface Link {
  to: string;
  label: MessageKey;
  /** Held in some area. */
  needs?: Permission;
  /** Other addresses that belong to it. */
  also?: string[];
}

/** The sidebar, from the top. Each can be somebody's home page. */
const GROUPS: Link[][] = [
  [
    { to: '/steps', label: 'shell.steps' },
    { to: '/inbox', label: 'shell.inbox' },
    { to: '/dashboards', label: 'shell.dashboards' },
  ],
  [
    {
      to: '/projects',
      label: 'shell.projects',
      also: ['/gantt', '/portfolio', '/copy', '/import'],
    },
    { to: '/tasks', label: 'shell.tasks' },
    { to: '/issues', label: 'shell.issues' },
    { to: '/help-desk', label: 'shell.helpDesk' },
    { to: '/documents', label: 'shell.documents', also: ['/folders', '/protocols'] },
  ],
  [
    { to: '/agenda', label: 'shell.agenda', also: ['/meetings'] },
    { to: '/time', label: 'shell.time' },
    { to: '/load', label: 'shell.load' },
    { to: '/talk', label: 'shell.talk' },
    { to: '/people', label: 'shell.people' },
  ],
  [
    {
      to: '/definitions',
      label: 'shell.definitions',
      needs: 'definition.read',
      also: ['/modeller'],
    },
    { to: '/instances', label: 'shell.instances', needs: 'definition.read', also: ['/migrations'] },
  ],
  [
    { to: '/access', label: 'shell.access', needs: 'roles.manage' },
    { to: '/audit', label: 'shell.audit', needs: 'audit.read' },
    { to: '/settings', label: 'shell.settings', needs: 'settings.manage' },
    { to: '/trash', label: 'shell.trash' },
  ],
];
const LINKS = GROUPS.flat();

export const isAllowed = ({ needs }: Link) => !needs || useSession().can(needs);

export const allowedLinks = () => LINKS.filter(isAllowed);

export const allowedGroups = () =>
  GROUPS.map((links) => links.filter(isAllowed)).filter((links) => links.length);

export const linkOf = (path: string) =>
  LINKS.find(({ to, also = [] }) => [to, ...also].some((start) => path.startsWith(start)));
