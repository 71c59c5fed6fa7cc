import { readdir, readFile } from 'node:fs/promises';
import { findRole, listRoles, type Role, sameName } from '../access/roles.js';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { removeDraft } from '../drafts/commands.js';
import { type ProcessModel, quoted } from '../process/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { checkCalls } from './calls.js';
import { compile, type Compiled } from './compile.js';
import type { Finding } from './findings.js';
import type { Publishing } from './schemas.js';
import { isPublished, PLAIN_PROJECT, Version } from './versions.js';

const SHIPPED = new URL('../../definitions/', import.meta.url);

/** The roles that the steps of some models name, and that don't exist. */
export function unknownRoles(models: ProcessModel[], roles: Role[]): string[] {
  const names = models.flatMap((model) => model.nodes).flatMap((node) => node.task?.role ?? []);
  return [...new Set(names)].filter(
    (name, index, all) =>
      all.findIndex((other) => sameName(other, name)) === index && !findRole(roles, 'local', name),
  );
}

async function unknownAssignees(db: Db, models: ProcessModel[]): Promise<Finding[]> {
  const named = models
    .flatMap((model) => model.nodes)
    .flatMap((node) => node.task?.assignees.map((login) => ({ node, login })) ?? [])
    .filter(({ login }) => !['starter', 'starter-manager'].includes(login));
  const logins: string[] = named.length
    ? await db('people').whereNotNull('login').pluck('login')
    : [];
  return named
    .filter(({ login }) => !logins.some((other) => sameName(other, login)))
    .map(({ node, login }) => ({
      elementId: node.id,
      code: 'unknown_assignee',
      message: `Nobody has the login “${login}”, the default assignee of ${quoted(node)}.`,
    }));
}

/** The checks of publishing, with nothing stored. */
export async function checkDefinition(db: Db, actor: Actor, file: Buffer) {
  demand(actor, 'definition.publish');
  const compiled = compile(file);
  const roles = unknownRoles(compiled.models, await listRoles(db));
  const calls = await checkCalls(db, compiled.models);
  compiled.problems.push(...calls.problems);
  compiled.warnings.push(
    ...calls.warnings,
    ...roles.map((name) => ({
      elementId: null,
      code: 'unknown_role',
      message: `There is no local role “${name}”. Until it is created, its steps are assigned as Worker.`,
    })),
    ...(await unknownAssignees(db, compiled.models)),
  );
  if (compiled.models.some((model) => model.key === PLAIN_PROJECT)) {
    const message = `The key “${PLAIN_PROJECT}” is reserved for plain projects. Give the process another.`;
    compiled.problems.push({ elementId: PLAIN_PROJECT, code: 'reserved_key', message });
  }
  return { ...compiled, unknownRoles: roles };
}

async function store(
  trx: Db,
  { xml, models, warnings }: Compiled,
  { publishedBy, note }: Pick<Version, 'publishedBy' | 'note'>,
) {
  const versions = new Map<string, number>();
  // The upsert locks the definition's row. Taking them in key order rules out a deadlock.
  for (const model of models.toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    const { key, name } = model;
    const [{ latestVersion: version }] = await trx('definitions')
      .insert({ key, name, latestVersion: 1 })
      .onConflict('key')
      .merge({ name, latestVersion: trx.raw('definitions.latest_version + 1') })
      .returning('latestVersion');
    const lasting = warnings.filter((warning) => warning.code !== 'unknown_role');
    await Version.query(trx).insert({
      key,
      version,
      xml: xml ?? '',
      model,
      warnings: lasting,
      publishedBy,
      note,
    });
    versions.set(key, version);
  }
  return models.map(({ key, name }) => ({ key, name, version: versions.get(key) ?? 0 }));
}

/** Publishes each process of a file as a new version, or none of them. */
export async function publishDefinition(
  db: Db,
  actor: Actor,
  file: Buffer,
  { note = '', draftId, draftRevision }: Publishing = {},
) {
  const checked = await checkDefinition(db, actor, file);
  const { problems, warnings } = checked;
  const [first, ...others] = problems.length
    ? []
    : await db.transaction(async (trx) => {
        if (draftId) await removeDraft(trx, draftId, draftRevision);
        const published = await store(trx, checked, { publishedBy: actor.id, note });
        for (const { key, name, version } of published) {
          const { id } = await trx('definitions').first('id').where({ key });
          const deed = { act: 'definition.published', subject: { id, name } } as const;
          const after = { 'Latest version': version, Note: note || null };
          await auditChange(trx, actor, deed, { 'Latest version': version - 1 || null }, after);
        }
        return published;
      });
  if (!first) {
    const more = problems.length > 1 ? ` There are ${problems.length} problems in all.` : '';
    const detail = `Nothing was published. ${problems[0]?.message}${more}`;
    throw invalid('definition_refused', detail, { problems, warnings });
  }
  return { ...first, others, warnings, unknownRoles: checked.unknownRoles };
}

/** Publishes those of the shipped definitions that this installation doesn't have yet. */
export async function publishShipped(trx: Db): Promise<void> {
  for (const file of (await readdir(SHIPPED)).filter((name) => name.endsWith('.bpmn'))) {
    if (await isPublished(trx, file.replace('.bpmn', ''))) continue;
    await store(trx, compile(await readFile(new URL(file, SHIPPED))), {
      publishedBy: null,
      note: '',
    });
  }
}
