import { ById } from '../../engine/fields.js';
import { pageByExample } from '../../engine/filters/schemas.js';
import { addMigration, dryRun } from '../../engine/migration/plan.js';
import { listMigrations, readMigration } from '../../engine/migration/queries.js';
import * as schemas from '../../engine/migration/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const migrations = [
  route({
    method: 'post',
    path: '/migrations/check',
    summary: 'Propose a mapping, and say what it would add, drop or be stopped by in each process',
    query: PageQuery,
    body: schemas.NewMigration,
    answer: schemas.DryRun,
    handle: ({ db, actor, body, query, now }) => dryRun(db, actor, body, query, now),
  }),
  route({
    method: 'post',
    path: '/migrations',
    summary: 'Start migrating processes to another version',
    body: schemas.NewMigration,
    status: 201,
    answer: ById,
    async handle({ db, dispatcher, actor, body, now }) {
      const added = await addMigration(db, actor, body, now);
      await dispatcher.startJobs();
      return added;
    },
  }),
  route({
    method: 'get',
    path: '/migrations',
    summary: 'Migrations, the newest first',
    query: pageByExample('migrations'),
    answer: pageOf(schemas.MigrationSummary),
    handle: ({ db, actor, query }) => listMigrations(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/migrations/:id',
    summary: 'How far a migration has got',
    params: ById,
    answer: schemas.MigrationView,
    handle: ({ db, actor, params }) => readMigration(db, actor, params.id),
  }),
];
