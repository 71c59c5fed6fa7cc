import { createRouter, createWebHistory } from 'vue-router';
import MyStepsPage from './steps/MyStepsPage.vue';

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/steps' },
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
    { path: '/people', component: () => import('./people/PeoplePage.vue') },
    { path: '/account', component: () => import('./account/AccountPage.vue') },
    { path: '/:rest(.*)', component: () => import('./shell/NotFoundPage.vue') },
  ],
});
