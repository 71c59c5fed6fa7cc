import { zipSync } from 'fflate';
import { linkStorage, upload, useFolders } from '../../support/documents.js';
import { ADMIN_ONLY, manages, OWN, READS_STEP } from './callers.js';

const makeFolder = useFolders();
const writes = (status) => [401, 404, status, 403, status];

const text = (w, admin) => admin.create('/documents', { taskId: w.taskId, title: 'x', text: 'x' });
const textWith = (body) => async (w, admin) => ({ ...(await text(w, admin)), body });
const storage = () => ({ name: crypto.randomUUID(), kind: 'folder', location: makeFolder() });
const stored = (_, admin) => admin.create('/storages', storage());

const link = (more) => async (w, admin) => {
  const location = makeFolder({ 'a.zip': zipSync({ a: new Uint8Array(1) }) });
  const address = await linkStorage(admin, w.taskId, { location, isWritable: true });
  return { id: address.split('/').at(-1), ...more };
};

/** The second who writes the same name finds it taken. */
const WRITES_ONCE = [401, 404, 201, 403, 409];
const LINKS = [401, 403, 403, 403, 403];

export const DOCUMENTS = {
  'get /documents': [READS_STEP, (w) => ({ query: { taskId: w.taskId } })],
  'get /documents/zip': [OWN],
  'post /documents': [writes(201), (w) => ({ body: { taskId: w.taskId, title: 'x', text: 'x' } })],
  'post /documents/upload': [writes(201), (w) => ({ query: { taskId: w.taskId }, body: 'x' })],
  'get /documents/{id}': [READS_STEP, text],
  'patch /documents/{id}': [writes(200), textWith({ title: 'y' })],
  'delete /documents/{id}': [manages(200), text],
  'put /documents/{id}/lock': [[401, 404, 200, 403, 409], text],
  'delete /documents/{id}/lock': [
    manages(200),
    async (w, admin) => {
      const { id } = await text(w, admin);
      await admin.put(`/documents/${id}/lock`);
      return { id };
    },
  ],
  'post /documents/{id}/versions': [writes(201), textWith({ text: 'y' })],
  'post /documents/{id}/upload': [
    writes(201),
    async (w, admin) => ({
      ...(await upload(admin, { taskId: w.taskId }, 'x', 'x')).body,
      body: 'y',
    }),
  ],
  'get /documents/{id}/versions/{version}': [READS_STEP, text],
  'get /documents/{id}/versions/{version}/text': [READS_STEP, text],
  'get /storages': [[...LINKS, 200]],
  'post /storages': [ADMIN_ONLY, () => ({ body: storage() })],
  'put /storages/{id}': [
    ADMIN_ONLY,
    async (w, admin) => ({ ...(await stored(w, admin)), body: storage() }),
  ],
  'delete /storages/{id}': [ADMIN_ONLY, stored],
  'get /storages/{id}/entries': [[...LINKS, 404], stored],
  'get /tasks/{id}/storage-links': [READS_STEP],
  'post /tasks/{id}/storage-links': [
    manages(403),
    async (w, admin) => ({ body: { storageId: (await stored(w, admin)).id } }),
  ],
  'get /storage-links/{id}': [READS_STEP, link()],
  'delete /storage-links/{id}': [manages(200), link()],
  'get /storage-links/{id}/entries': [READS_STEP, link()],
  'get /storage-links/{id}/file': [READS_STEP, link({ query: { path: 'a.zip' } })],
  'post /storage-links/{id}/upload': [WRITES_ONCE, link({ query: { filename: 'b' }, body: 'x' })],
  'post /storage-links/{id}/folders': [WRITES_ONCE, link({ body: { path: 'b' } })],
  'post /storage-links/{id}/unpack': [WRITES_ONCE, link({ body: { path: 'a.zip' } })],
};
