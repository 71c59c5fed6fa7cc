import type { RouteRecordRaw } from 'vue-router';

export const talkRoutes: RouteRecordRaw[] = [
  { path: '/talk', component: () => import('./NewsPage.vue') },
  { path: '/talk/news/:id', component: () => import('./NewsPage.vue'), props: true },
  { path: '/talk/messages', component: () => import('./MessagesPage.vue') },
  { path: '/talk/messages/:id', component: () => import('./ConversationPage.vue'), props: true },
  { path: '/talk/sticky-notes', component: () => import('./StickyNotesPage.vue') },
  { path: '/talk/boards', component: () => import('./BoardsPage.vue') },
  { path: '/talk/boards/:id', component: () => import('./BoardPage.vue'), props: true },
];
