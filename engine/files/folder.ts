import path from 'node:path';
import { unavailable } from '../refusal.js';

let root: string | undefined;

export function useFilesFolder(folder: string | undefined): void {
  root = folder;
}

export const hasFilesFolder = (): boolean => !!root;

function within(...names: string[]): string {
  if (root) return path.join(root, ...names);
  throw unavailable(
    'no_files_folder',
    'Files can’t be kept until ESPALIER_FILES_DIR names a folder that all Espalier processes share.',
  );
}

export const pathOf = (hash: string) => within(hash.slice(0, 2), hash);

/** Beside the files, because a rename is atomic only within one file system. */
export const unfinishedFolder = () => within('unfinished');
