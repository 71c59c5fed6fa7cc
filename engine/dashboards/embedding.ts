/** Pages of other sites, shown in a widget. The browser loads them; the server never calls them. */
import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { HostPattern, matches } from '../actions/http/host-patterns.js';
import { xmlText } from '../actions/http/mask.js';
import { auditChange } from '../audit/record.js';
import * as field from '../fields.js';
import { invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';

export const NewEmbedHost = z.strictObject({ host: HostPattern });
export const EmbedHost = z.object({ id: field.id, host: z.string() }).meta({ id: 'EmbedHost' });
type EmbedHost = z.output<typeof EmbedHost>;

export async function listEmbedHosts(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const items: EmbedHost[] = await db('embedHosts').orderBy('host');
  return { items, next: null };
}

export function allowEmbedding(db: Db, actor: Actor, host: string): Promise<EmbedHost> {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const [row] = await trx('embedHosts')
      .insert({ host })
      .onConflict('host')
      .merge()
      .returning('*');
    const deed = { act: 'embed_host.added', subject: { id: row.id, name: host } } as const;
    await auditChange(trx, actor, deed, {}, { Host: host });
    return row;
  });
}

export function forbidEmbedding(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const [was] = await trx('embedHosts').where({ id }).delete().returning('*');
    if (!was) throw missing('host');
    const deed = { act: 'embed_host.removed', subject: { id, name: was.host } } as const;
    await auditChange(trx, actor, deed, { Host: was.host }, {});
    return {};
  });
}

/** It may run and keep its own sign-in, but not lead the dashboard away, download or show alerts. */
const SANDBOX = 'allow-scripts allow-same-origin allow-forms allow-popups';

/**
 * A page that holds only the frame, with a policy that names only its origin. Espalier's own page
 * frames this one, and so keeps a policy that allows no other host.
 */
export async function frameAround(db: Db, address: string, ownHostname: string) {
  const url = new URL(address);
  const hosts: string[] = await db('embedHosts').pluck('host');
  // A URL's host may hold `;` or `,`, which a policy would read as its own.
  if (!/^[\w.:[\]-]+$/.test(url.host) || !hosts.some((host) => matches(host, url))) {
    throw invalid(
      'host_not_allowed',
      `Pages of ${url.host} may not be embedded. An administrator can allow that under Settings, Dashboards.`,
    );
  }
  // Cookies go to every port of a host.
  if (url.hostname === ownHostname.toLowerCase())
    throw invalid('own_host', 'A page from the host that Espalier runs on can’t be embedded.');
  const host = xmlText(url.host);
  return {
    policy: `default-src 'none'; style-src 'unsafe-inline'; frame-src ${url.origin}; frame-ancestors 'self'`,
    html:
      `<!doctype html><html lang="en"><title>${host}</title>` +
      `<iframe title="${host}" src="${xmlText(url.href)}" sandbox="${SANDBOX}" referrerpolicy="no-referrer"` +
      ' style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>',
  };
}
