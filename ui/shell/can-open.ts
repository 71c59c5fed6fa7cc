import type { RouteLocationResolved } from 'vue-router';
import { API } from '../api/client';
import { isAllowed, linkOf } from './links';

/** For the screen of one thing, the resource that it shows. */
const RESOURCES = new Map([
  // A worker may read a part of a project, and not the project itself.
  ['projects', '/projects/:id/tasks'],
  ['tasks', '/tasks/:id'],
  ['issues', '/issues/:id'],
  ['instances', '/processes/:id'],
  ['definitions', '/definitions/:id'],
  ['migrations', '/migrations/:id'],
  ['dashboards', '/dashboards/:id'],
  ['people', '/people/:id'],
]);

/** Whether there is such a screen for the signed-in person. In an outage, the screen says so itself. */
export async function canOpen({ path, params, meta }: RouteLocationResolved): Promise<boolean> {
  if (meta.isMissing || meta.isOpen || path === '/') return false;
  const resource = RESOURCES.get(path.split('/')[1] ?? '');
  const [id] = Object.values(params);
  if (resource && id) {
    const address = API + resource.replace(':id', encodeURIComponent(String(id)));
    const response = await fetch(address).catch(() => undefined);
    return ![403, 404, 422].includes(response?.status ?? 0);
  }
  const link = linkOf(path);
  return !link || isAllowed(link);
}
