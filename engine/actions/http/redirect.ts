import { notAllowed } from './guard.js';
import { Mask } from './mask.js';
import type { Request } from './request.js';

export const isRedirect = (status: number): boolean => [301, 302, 303, 307, 308].includes(status);

/** The request that a redirect asks for. Another origin gets no secret, and none of our headers. */
export function redirected(request: Request, status: number, location: string): Request {
  const url = new URL(location, request.url);
  url.username = url.password = '';
  const becomesGet = status === 303 || (status < 303 && request.method === 'POST');
  const next = { ...request, url, headers: new Map(request.headers) };
  if (becomesGet) {
    Object.assign(next, { method: 'GET', body: undefined });
    next.headers.delete('content-type');
  }
  if (url.origin === request.url.origin) return next;

  const kept = [...next.headers].filter(([name]) =>
    /^(accept|content-type|idempotency-key)$/.test(name),
  );
  const sent = [location, url.href, next.body ?? '', ...kept.map(([, value]) => value)];
  if (sent.some((text) => request.mask.finds(text))) {
    throw notAllowed(`${request.url.host} redirects to another host, which would get a secret.`);
  }
  return { ...next, headers: new Map(kept), mask: new Mask([]) };
}
