import { createRouter, createWebHistory } from 'vue-router';
import { accessRoutes } from './access/routes';
import { agendaRoutes } from './agenda/routes';
import { costRoutes } from './costs/routes';
import { dashboardRoutes } from './dashboards/routes';
import { documentRoutes } from './documents/routes';
import { exchangeRoutes } from './exchange/routes';
import { forecastRoutes } from './forecast/routes';
import { intakeRoutes } from './intake/routes';
import { issueViewRoutes } from './issue-views/routes';
import { issueRoutes } from './issues/routes';
import { loadRoutes } from './load/routes';
import { mailRoutes } from './mail/routes';
import { notificationRoutes } from './notifications/routes';
import { oversightRoutes } from './oversight/routes';
import { peopleRoutes } from './people/routes';
import { reportRoutes } from './reports/routes';
import { schedulerRoutes } from './scheduler/routes';
import ForgotPage from './session/ForgotPage.vue';
import ResetPage from './session/ResetPage.vue';
import ReturnPage from './session/ReturnPage.vue';
import HomePage from './shell/HomePage.vue';
import MyStepsPage from './steps/MyStepsPage.vue';
import { talkRoutes } from './talk/routes';
import { timeRoutes } from './time/routes';

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: HomePage },
    { path: '/steps', component: MyStepsPage },
    { path: '/projects', component: () => import('./projects/ProjectsPage.vue') },
    { path: '/projects/new', component: () => import('./projects/StartProjectPage.vue') },
    { path: '/projects/:id', component: () => import('./projects/ProjectPage.vue'), props: true },
    { path: '/projects/:id/edit', component: () => import('./editor/EditorPage.vue'), props: true },
    { path: '/gantt', component: () => import('./projects/GanttPage.vue') },
    { path: '/copy', component: () => import('./branches/CopyPage.vue') },
    { path: '/trash', component: () => import('./branches/TrashPage.vue') },
    { path: '/tasks', component: () => import('./lists/TasksPage.vue') },
    { path: '/tasks/:id', component: () => import('./tasks/TaskPage.vue'), props: true },
    { path: '/settings', component: () => import('./settings/SettingsPage.vue') },
    { path: '/settings/languages', component: () => import('./languages/LanguagesPage.vue') },
    {
      path: '/settings/sign-in',
      component: () => import('./settings/sign-in/SignInSettingsPage.vue'),
    },
    {
      path: '/settings/directory',
      component: () => import('./settings/sign-in/DirectoryPage.vue'),
    },
    { path: '/settings/fields', component: () => import('./custom-fields/CustomFieldsPage.vue') },
    { path: '/definitions', component: () => import('./definitions/DefinitionsPage.vue') },
    {
      path: '/definitions/:definitionKey',
      component: () => import('./definitions/DefinitionPage.vue'),
      props: true,
    },
    { path: '/modeller', component: () => import('./modeller/ModellerPage.vue') },
    { path: '/instances', component: () => import('./instances/InstancesPage.vue') },
    {
      path: '/instances/:id',
      component: () => import('./instances/InstancePage.vue'),
      props: true,
    },
    { path: '/migrations', component: () => import('./migrations/MigrationsPage.vue') },
    { path: '/migrations/new', component: () => import('./migrations/NewMigrationPage.vue') },
    {
      path: '/migrations/:id',
      component: () => import('./migrations/MigrationPage.vue'),
      props: true,
    },
    ...peopleRoutes,
    ...accessRoutes,
    ...oversightRoutes,
    ...notificationRoutes,
    ...mailRoutes,
    ...intakeRoutes,
    ...reportRoutes,
    ...schedulerRoutes,
    { path: '/settings/system', component: () => import('./system/SystemPage.vue') },
    ...dashboardRoutes,
    ...talkRoutes,
    ...forecastRoutes,
    ...agendaRoutes,
    ...costRoutes,
    ...exchangeRoutes,
    ...documentRoutes,
    ...loadRoutes,
    ...timeRoutes,
    ...issueViewRoutes,
    ...issueRoutes,
    { path: '/protocols', component: () => import('./protocols/ProtocolsPage.vue') },
    { path: '/account', component: () => import('./account/AccountPage.vue') },
    { path: '/forgot-password', component: ForgotPage, meta: { isOpen: true } },
    { path: '/reset-password', component: ResetPage, meta: { isOpen: true } },
    { path: '/signed-in', component: ReturnPage, meta: { isOpen: true } },
    {
      path: '/:rest(.*)',
      component: () => import('./shell/NotFoundPage.vue'),
      meta: { isMissing: true },
    },
  ],
});
