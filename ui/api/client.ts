import createClient from 'openapi-fetch';
import { formatDay } from '../common/format';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import type { paths } from './schema';
import type { Api } from './types';

export const API = '/api/v1';

export const api = createClient<paths>({ baseUrl: API });

/** Days as the person reads them. What stands in quotes is somebody's own text, and stays. */
const inOwnFormat = (text: string) =>
  text.replace(/“[^”]*”|\d{4}-\d\d-\d\d/g, (part) =>
    /^\d/.test(part) && !Number.isNaN(Date.parse(part)) ? formatDay(part) : part,
  );

/** Its message is the server's `detail`, which is written for people, in their language. */
export class ApiProblem extends Error {
  constructor(readonly problem: Partial<Api['Problem']>) {
    super(inOwnFormat(problem.detail ? said(problem.detail) : t('common.espalierGaveAnswerPage')));
  }
}

/** The data of a call, or else an ApiProblem. */
export async function answer<T>(call: Promise<{ data?: T; error?: Api['Problem'] }>): Promise<T> {
  const { data, error } = await call.catch(() => {
    throw new ApiProblem({
      detail: t('common.espalierCantBeReached'),
    });
  });
  if (data === undefined) throw new ApiProblem(typeof error === 'object' ? error : {});
  return data;
}

export const byId = (id: string) => ({ params: { path: { id } } });

/** Sends a file as it is, so that the server sees its bytes and works out its encoding. */
export const fileBody = (file: Blob | string) => ({
  body: '',
  bodySerializer: () => file,
  headers: { 'Content-Type': 'application/octet-stream' },
});
