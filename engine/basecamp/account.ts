/** What an account holds, for choosing projects and mapping people. Nothing is stored. */
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { type Actor, demandAdmin } from '../access/rule.js';
import { type AllowedHost, allowedHosts } from '../actions/http/allowed-hosts.js';
import { byId, groupBy } from '../collections.js';
import { nameMatcher } from '../exchange/names.js';
import type { Named } from '../fields.js';
import { LIMITS } from '../limits.js';
import { IN_SERVICE } from '../people/sight.js';
import { conflict, throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { ask, SHORT_WAIT_SECONDS } from './client.js';
import { Person } from './pages.js';
import type { Access } from './schemas.js';

const SHORT_WAITS = 3;

const failed = (detail: string) => conflict('basecamp_failed', detail);

/** People and projects both have an id and a name. */
async function listOf(access: Access, path: string, hosts: AllowedHost[]) {
  const all: z.output<typeof Person>[] = [];
  let url: string | undefined = `${access.account}/${path}`;
  for (let [pages, waits] = [0, 0]; url;) {
    const reply = await ask(access, url, hosts);
    if (reply.is === 'throttled') {
      const detail = `${reply.problem} Try again in ${reply.seconds} seconds.`;
      if (reply.seconds > SHORT_WAIT_SECONDS || ++waits > SHORT_WAITS)
        throw throttled('basecamp_throttled', detail);
      await sleep(reply.seconds * 1000);
      continue;
    }
    if (reply.is !== 'page') throw failed(`The account can’t be read. ${reply.problem}`);
    const { data } = z.array(Person).safeParse(reply.json);
    if (!data) throw failed('What answers at that address is not Basecamp.');
    if (++pages > LIMITS.basecampListPages)
      throw failed(`A list of the account has more than ${LIMITS.basecampListPages} pages.`);
    for (const each of data) all.push(each);
    url = reply.next;
  }
  return [...byId(all).values()];
}

export async function readAccount(db: Db, actor: Actor, access: Access) {
  demandAdmin(actor);
  const hosts = await allowedHosts(db);
  const active = await listOf(access, 'projects.json', hosts);
  const archived = await listOf(access, 'projects.json?status=archived', hosts);
  const people = await listOf(access, 'people.json', hosts);
  const imported: string[] = await db('basecampProjects')
    .join('basecampImports', 'basecampImports.id', 'importId')
    .join('tasks', 'tasks.id', 'basecampProjects.id')
    .where({ address: access.account, deletionId: null })
    .pluck('remote_id');
  const ours: (Named & { email: string })[] = await db('people')
    .select('id', 'name', 'email')
    .where(IN_SERVICE)
    .whereNotNull('email');
  const byEmail = groupBy(ours, (person) => person.email.toLowerCase());
  const byName = await nameMatcher(db);
  return {
    projects: [...active, ...archived].map(({ id, name }, at) => ({
      ...{ id, name, isArchived: at >= active.length },
      wasImported: imported.includes(id),
    })),
    people: people.map(({ id, name, email_address: email }) => {
      const [match = null, other] = (email && byEmail.get(email.toLowerCase())) || byName(name);
      return { id, name, email: email ?? null, match: other ? null : match };
    }),
  };
}
