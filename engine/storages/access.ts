/** One way to read a storage of either kind, from a folder that nothing leads out of. */
import { realpath } from 'node:fs/promises';
import { LIMITS } from '../limits.js';
import { invalid, unavailable } from '../refusal.js';
import { unseal } from '../store/sealing.js';
import { isInside, listFolder, readFromFolder, resolveIn } from './folder.js';
import type { StorageEdit } from './schemas.js';
import { listRepository, readFromRepository } from './subversion.js';

export type Storage = Omit<StorageEdit, 'password'> & { id: string; password: Buffer | null };

export const PASSWORD_LABEL = 'storage password';

let ownFolders: string[] = [];

/** Espalier's own, which hold its key, its database and everybody's uploads. */
export function keepOutOf(...folders: (string | undefined)[]): void {
  ownFolders = folders.flatMap((folder) => folder ?? []);
}

export async function topOf({ location }: Storage, base: string[]): Promise<string> {
  const root = await realpath(location).catch(() => {
    throw unavailable(
      'storage_unavailable',
      'The storage’s folder isn’t on the server. An administrator can check its settings.',
    );
  });
  for (const folder of ownFolders) {
    const own = await realpath(folder).catch(() => folder);
    if (isInside(root, own) || isInside(own, root))
      throw invalid(
        'own_folder',
        'A storage may neither hold Espalier’s own data nor lie within it.',
      );
  }
  return resolveIn(root, base);
}

function repositoryOf({ location: url, login, password: sealed }: Storage) {
  const password = sealed ? unseal(sealed, PASSWORD_LABEL) : '';
  if (password !== undefined) return { url, login, password };
  throw unavailable(
    'storage_unavailable',
    'The storage’s password was kept under another ESPALIER_SECRET_KEY. Enter it again.',
  );
}

/** Folders first. */
export async function listEntries(storage: Storage, base: string[], names: string[]) {
  const entries = await (storage.kind === 'folder'
    ? listFolder(await topOf(storage, base), names)
    : listRepository(repositoryOf(storage), [...base, ...names]));
  const { compare } = new Intl.Collator('en', { numeric: true });
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
  return {
    items: entries.slice(0, LIMITS.storageEntries),
    isCut: entries.length > LIMITS.storageEntries,
  };
}

export const readEntry = async (storage: Storage, base: string[], names: string[]) =>
  storage.kind === 'folder'
    ? readFromFolder(await topOf(storage, base), names)
    : readFromRepository(repositoryOf(storage), [...base, ...names]);
