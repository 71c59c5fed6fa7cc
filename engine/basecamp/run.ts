/** The job. Every page is stored with the pages that it leads to, so it goes on from wherever it was. */
import { setTimeout as sleep } from 'node:timers/promises';
import { allowedHosts } from '../actions/http/allowed-hosts.js';
import type { Submit } from '../commands/registry.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { unseal } from '../store/sealing.js';
import { ask, type Reply, SHORT_WAIT_SECONDS } from './client.js';
import { type BasecampImport, endImport, tokenLabel } from './model.js';
import { type Item, itemsIn, type Lead, leadsOf, type Page } from './pages.js';

const TURN_MS = 5_000;

type Fetched = { items: Item[]; leads: Lead[]; problem: string | null };

function fetched({ kind, parent }: Page, reply: Reply): Fetched {
  if (reply.is !== 'page') return { items: [], leads: [], problem: reply.problem };
  const items = itemsIn(reply.json);
  const next = reply.next && reply.next.length <= 1000 ? [{ kind, parent, url: reply.next }] : [];
  return {
    items: items ?? [],
    leads: [...(items ?? []).flatMap((item) => leadsOf(kind, item)), ...next],
    problem: items ? null : 'Basecamp’s answer is not what its documentation describes.',
  };
}

async function giveUpProject(db: Db, id: string, problem: string): Promise<void> {
  await db('basecampProjects').where({ id, state: 'waiting' }).update({ state: 'failed', problem });
  await db('basecampPages').where({ projectId: id }).delete();
}

function keep(db: Db, run: BasecampImport, page: Page, { items, leads, problem }: Fetched) {
  const { id, projectId } = page;
  return db.transaction(async (trx) => {
    const isRunning = await trx('basecampImports')
      .where({ id: run.id, state: 'running' })
      .update({ failures: 0, problem: null, resumeAt: null });
    if (!isRunning) return;
    await trx('basecampPages')
      .where({ id })
      .update({ items: JSON.stringify(items), problem });
    if (!leads.length) return;
    const writes = new Writes();
    const rows = leads.map((lead) => ({ ...lead, projectId }));
    writes.insert('basecamp_pages', rows, { skipConflicts: true });
    await writes.flush(trx);
    if (await trx('basecampPages').first('id').where({ projectId }).offset(LIMITS.basecampPages)) {
      const most = LIMITS.basecampPages.toLocaleString('en');
      await giveUpProject(trx, projectId, `It takes more than ${most} requests to read.`);
    }
  });
}

async function fetchPage(db: Db, run: BasecampImport, page: Page, token: string): Promise<void> {
  const { id, address: account, contact } = run;
  const reply = await ask({ account, contact, token }, page.url, await allowedHosts(db));
  if (reply.is === 'page' || reply.is === 'missing')
    return keep(db, run, page, fetched(page, reply));
  const { problem } = reply;
  const failures = run.failures + (reply.is === 'throttled' ? 0 : 1);
  if (reply.is === 'fatal' || failures >= LIMITS.basecampFailures)
    return endImport(db, id, 'failed', problem);
  const seconds = reply.is === 'throttled' ? reply.seconds : 2 ** run.failures;
  const resumeAt = new Date(Date.now() + seconds * 1000);
  await db('basecampImports')
    .where({ id, state: 'running' })
    .update({ failures, problem, resumeAt });
}

async function advance(db: Db, run: BasecampImport, submit: Submit): Promise<void> {
  const { id, personId, sealedToken, address } = run;
  const fail = (problem: string) => endImport(db, id, 'failed', problem);
  const project: { id: string } | undefined = await db('basecampProjects')
    .first('id')
    .where({ importId: id, state: 'waiting' })
    .orderBy('position');
  if (!project) return endImport(db, id, 'done');
  const token = sealedToken && unseal(sealedToken, tokenLabel(id, address));
  if (!token) return fail('The token was kept under another ESPALIER_SECRET_KEY.');
  if (!personId) return fail('Whoever started it has been removed.');
  const projectId = project.id;
  const page = await db<Page>('basecampPages')
    .first()
    .where({ projectId, items: null })
    .orderBy('id');
  if (page) return fetchPage(db, run, page, token);
  try {
    await submit({ type: 'importFromBasecamp', projectId, input: {} }, personId, projectId);
  } catch (error) {
    if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
    await giveUpProject(db, projectId, error.message);
  }
}

/** Says whether to go on at once. After a long wait, upkeep starts the job again. */
export async function importSome(db: Db, id: string, submit: Submit): Promise<boolean> {
  for (const until = Date.now() + TURN_MS; Date.now() < until;) {
    const run = await db<BasecampImport>('basecampImports').first().where({ id, state: 'running' });
    if (!run) return false;
    const waitMs = run.resumeAt ? Date.parse(run.resumeAt) - Date.now() : 0;
    if (Date.now() - Date.parse(run.createdAt) > LIMITS.basecampHours * 3_600_000)
      await endImport(db, id, 'failed', `It took more than ${LIMITS.basecampHours} hours.`);
    else if (waitMs > SHORT_WAIT_SECONDS * 1000) return false;
    else if (waitMs > 0) await sleep(waitMs);
    else await advance(db, run, submit);
  }
  return true;
}
