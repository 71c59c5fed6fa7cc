import { conflict } from '../refusal.js';

let origin: string | undefined;

/** Links never take their host from a request, where anybody could put their own. */
export function usePublicUrl(url: string | undefined): void {
  origin = url && new URL(url).origin;
}

export const publicUrl = () => origin;

export function linkTo(path: string): string {
  if (origin) return origin + path;
  throw conflict(
    'no_public_url',
    'Set ESPALIER_PUBLIC_URL to the address at which people open Espalier.',
  );
}
