import { answer, api } from '../api/client';

export const loadVersion = (key: string, version: number): Promise<string> =>
  answer(
    api.GET('/definitions/{key}/versions/{version}/file', {
      params: { path: { key, version } },
      parseAs: 'text',
    }),
  );
