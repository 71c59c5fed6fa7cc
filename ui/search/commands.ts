import type { Permission } from '../../engine/access/permissions';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { allowedLinks } from '../shell/links';

/** What the sidebar doesn't lead to directly. */
const MORE: [title: string, path: string, needs?: Permission][] = [
  ['Start a project', '/projects/new', 'project.create'],
  ['Start from a template', '/copy', 'project.create'],
  ['Draw a process', '/modeller', 'definition.publish'],
  ['Log today’s time', '/time/day'],
  ['Analyse work', '/time/analysis'],
  ['Take a protocol number', '/protocols'],
  ['Gantt of all projects', '/gantt'],
  ['Projects by risk', '/portfolio'],
  ['Kanban', '/issues/kanban'],
  ['My to-dos', '/issues?view=todos'],
  ['Overdue tasks', '/tasks?view=overdue'],
  ['Meetings', '/meetings'],
  ['Messages', '/talk/messages'],
  ['Boards', '/talk/boards'],
  ['Organisation chart', '/people/chart'],
  ['My account', '/account'],
];

/** Those in which each typed word begins one of the title's. */
export function commandsFor(typed: string) {
  const all = [
    ...allowedLinks().map(({ label, to }) => ({ title: t(label), path: to })),
    ...MORE.filter(([, , needs]) => !needs || useSession().can(needs)).map(([title, path]) => ({
      title,
      path,
    })),
  ];
  const words = typed.toLowerCase().match(/\S+/g) ?? [];
  return all.filter(({ title }) =>
    words.every((word) => ` ${title.toLowerCase()}`.includes(` ${word}`)),
  );
}
