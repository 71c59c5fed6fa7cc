import { computed } from 'vue';
import type { Permission } from '../../engine/access/permissions';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { settingsPages } from '../settings/pages';
import { allowedLinks } from '../shell/links';

/** What the sidebar doesn't lead to directly. */
const MORE = computed((): [title: string, path: string, needs?: Permission][] => [
  [t('common.startAProject'), '/projects/new', 'project.create'],
  [t('search.startFromATemplate'), '/copy', 'project.create'],
  [t('search.drawAProcess'), '/modeller', 'definition.publish'],
  [t('search.logTodaysTime'), '/time/day'],
  [t('search.analyseWork'), '/time/analysis'],
  [t('search.takeAProtocolNumber'), '/protocols'],
  [t('search.ganttOfAllProjects'), '/gantt'],
  [t('search.projectsByRisk'), '/portfolio'],
  [t('common.kanban'), '/issues/kanban'],
  [t('common.myToDos'), '/issues?view=todos'],
  [t('search.overdueTasks'), '/tasks?view=overdue'],
  [t('search.meetings'), '/meetings'],
  [t('common.messages'), '/talk/messages'],
  [t('common.boards'), '/talk/boards'],
  [t('search.organisationChart'), '/people/chart'],
  [t('search.myAccount'), '/account'],
]);

/** Those in which each typed word begins one of the title's. */
export function commandsFor(typed: string) {
  const all = [
    ...allowedLinks().map(({ label, to }) => ({ title: t(label), path: to })),
    ...MORE.value
      .filter(([, , needs]) => !needs || useSession().can(needs))
      .map(([title, path]) => ({
        title,
        path,
      })),
    ...settingsPages()
      .slice(1)
      .map(({ label, to }) => ({ title: `${t('common.settings')}: ${t(label)}`, path: to })),
  ];
  const words = typed.toLowerCase().match(/\S+/g) ?? [];
  return all.filter(({ title }) =>
    words.every((word) => ` ${title.toLowerCase()}`.includes(` ${word}`)),
  );
}
