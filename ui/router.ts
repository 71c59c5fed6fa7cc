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
    { path: '/definitions', component: () => import('./definitions/DefinitionsPage.vue') },
    {
      path: '/definitions/:definitionKey',
      component: () => import('./definitions/DefinitionPage.vue'),
      props: true,
    },
    { path: '/modeller', component: () => import('./modeller/ModellerPage.vue') },
    { path: '/people', component: () => import('./people/PeoplePage.vue') },
    { path: '/account', component: () => import('./account/AccountPage.vue') },
    { path: '/:rest(.*)', component: () => import('./shell/NotFoundPage.vue') },
  ],
});
