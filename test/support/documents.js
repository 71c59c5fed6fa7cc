import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The same few words in each format, written by other programs' libraries. */
export const sampleFile = (ending) => readFileSync(`test/fixtures/documents/sample.${ending}`);

export const upload = (client, holder, filename, content, type = 'application/octet-stream') =>
  client.post(`/documents/upload?${new URLSearchParams({ ...holder, filename })}`, content, {
    'content-type': type,
  });

export async function download(client, address) {
  const response = await fetch(`${client.url}/api/v1${address}`, { headers: client.headers });
  return {
    status: response.status,
    headers: response.headers,
    bytes: Buffer.from(await response.arrayBuffer()),
  };
}

/** Gives a test file a way to make folders, from paths and their texts. They go when it ends. */
export function useFolders() {
  const made = [];
  afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  return (files = {}) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'espalier-storage-'));
    made.push(folder);
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), content);
    }
    return folder;
  };
}

/** Allows a storage, links a folder of it to a task, and gives the link's address. */
export async function linkStorage(admin, taskId, storage, folder = '') {
  const name = `Sample ${crypto.randomUUID().slice(0, 8)}`;
  const { id: storageId } = await admin.create('/storages', { name, kind: 'folder', ...storage });
  const { id } = await admin.create(`/tasks/${taskId}/storage-links`, { storageId, path: folder });
  return `/storage-links/${id}`;
}
