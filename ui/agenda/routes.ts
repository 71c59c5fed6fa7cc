import type { RouteRecordRaw } from 'vue-router';

export const agendaRoutes: RouteRecordRaw[] = [
  { path: '/agenda', component: () => import('./AgendaPage.vue') },
  { path: '/agenda/calendars', component: () => import('./CalendarsPage.vue') },
  { path: '/meetings', component: () => import('../meetings/MeetingsPage.vue') },
  { path: '/meetings/:id', component: () => import('../meetings/MeetingPage.vue'), props: true },
];
