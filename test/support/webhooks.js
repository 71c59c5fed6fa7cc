import { startWebServer } from './actions.js';

/** A web server that is an allowed host until it closes, so that no late retry goes to its port. */
export async function startReceiver(admin) {
  const web = await startWebServer();
  const { id } = await admin.create('/allowed-hosts', { host: web.host, isPrivate: true });
  const { close } = web;
  web.disallow = () => admin.delete(`/allowed-hosts/${id}`);
  web.close = () => web.disallow().then(close);
  return web;
}

/** Gives the person a notification, by assigning them to a new project. Gives its id. */
export async function tellOf(admin, person, name) {
  const { id } = await admin.create('/projects', { name });
  await admin.create(`/tasks/${id}/assignments`, { resourceId: person.id, role: 'Worker' });
  return id;
}
