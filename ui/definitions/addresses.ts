import { API } from '../api/client';

export const PLAIN_PROJECT = 'plain-project';

export const definitionPage = (key: string, version?: number) => ({
  path: `/definitions/${encodeURIComponent(key)}`,
  query: { version },
});

export const startPage = (definition: string) => ({ path: '/projects/new', query: { definition } });

export const versionFile = (key: string, version: number) =>
  `${API}/definitions/${encodeURIComponent(key)}/versions/${version}/file`;

export const comparisonPage = (key: string, from: number, to: number) => ({
  ...definitionPage(key),
  query: { from, to },
});

export const draftPage = (draft: string) => ({ path: '/modeller', query: { draft } });
