import type { RouteLocationResolved } from 'vue-router';
import { API } from '../api/client';
import { isAllowed, linkOf } from './links';

/** For the screen of one thing, the resource that it shows. */
const RESOURCES = new Map([
  ['projects', 'projects'],
  ['tasks', 'tasks'],
  ['instances', 'processes'],
  ['definitions', 'definitions'],
  ['migrations', 'migrations'],
  ['people', 'people'],
]);

/** Whether there is such a screen for the signed-in person. In an outage, the screen says so itself. */
export async function canOpen({ path, params, meta }: RouteLocationResolved): Promise<boolean> {
  if (meta.isMissing || meta.isOpen || path === '/') return false;
  const resource = RESOURCES.get(path.split('/')[1] ?? '');
  const [id] = Object.values(params);
  if (resource && id) {
    const response = await fetch(`${API}/${resource}/${encodeURIComponent(String(id))}`).catch(
      () => undefined,
    );
    return ![403, 404, 422].includes(response?.status ?? 0);
  }
  const link = linkOf(path);
  return !link || isAllowed(link);
}
