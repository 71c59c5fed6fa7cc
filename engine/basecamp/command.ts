import { randomUUID } from 'node:crypto';
import { demandAdmin } from '../access/rule.js';
import { readCompany } from '../calendar/company.js';
import { known } from '../collections.js';
import { addOutline } from '../exchange/add-outline.js';
import type { CommandContext } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { convert } from './convert.js';
import type { BasecampImport } from './model.js';
import type { Page } from './pages.js';

/** Somebody may have been removed or disabled since the import began. */
async function stillHere(trx: Db, mapping: Record<string, string>): Promise<Map<string, string>> {
  const ids: string[] = await trx('people')
    .whereRaw('not is_disabled and id = any(?)', [Object.values(mapping)])
    .pluck('id');
  const here = new Set(ids);
  return new Map(Object.entries(mapping).filter(([, id]) => here.has(id)));
}

/** Makes a project of its fetched pages. It is marked as imported in the same transaction. */
export async function importFromBasecamp(context: CommandContext) {
  const { trx, projectId, actor } = context;
  demandAdmin(actor);
  const run: BasecampImport | undefined = await trx('basecampImports')
    .join('basecampProjects', 'importId', 'basecampImports.id')
    .first('basecampImports.*')
    .where({ 'basecampProjects.id': projectId, 'basecampProjects.state': 'waiting' })
    .forUpdate();
  if (run?.state !== 'running') throw conflict('import_ended', 'The import has ended.');
  const pages = await trx<Page>('basecampPages').where({ projectId }).orderBy('id');
  const project = pages[0]?.items?.[0];
  if (!project) throw conflict('basecamp_failed', pages[0]?.problem ?? 'Basecamp sent no project.');

  const people = await stillHere(trx, run.people);
  const { outline, threads } = convert(project, pages, people, (await readCompany(trx)).timeZone);
  const { tasks, byKey, warnings } = await addOutline(context, outline, people, run);
  const posts = threads.flatMap(({ key, posts: said }) => {
    const threadId = randomUUID();
    return said.map((post, at) => ({
      ...{ ...post, taskId: known(byKey, key).id, threadId },
      ...(at ? { id: randomUUID(), parentId: threadId } : { id: threadId, parentId: null }),
    }));
  });
  await writeRows(trx, 'posts', posts);
  await trx('basecampPages').where({ projectId }).delete();
  await trx('basecampProjects')
    .where({ id: projectId })
    .update({ state: 'imported', tasks: tasks.length, warnings: JSON.stringify(warnings) });
  return {};
}
