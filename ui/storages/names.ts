import type { Api } from '../api/types';

export const joined = (...paths: string[]) => paths.filter(Boolean).join('/');

export const linkName = ({ storage, path }: Api['StorageLink']) => joined(storage.name, path);
