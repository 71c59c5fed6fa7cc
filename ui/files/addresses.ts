import { API } from '../api/client';

export type Query = Record<string, string | number | boolean | undefined>;

/** For what the browser fetches or sends by itself. Empty values are left out. */
export function apiAddress(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  return `${API}${path}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
}
