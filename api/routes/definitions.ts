import { z } from 'zod';
import { checkDefinition, publishDefinition } from '../../engine/definitions/publish.js';
import {
  listDefinitions,
  readDefinition,
  readVersionFile,
} from '../../engine/definitions/queries.js';
import * as schemas from '../../engine/definitions/schemas.js';
import * as field from '../../engine/fields.js';
import { readOutline } from '../../engine/projects/outline.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

const ByKey = z.object({ key: z.string().max(200) });

export const definitions = [
  route({
    method: 'post',
    path: '/definitions',
    summary: 'Publish a BPMN file as a new version; 422 lists its problems',
    query: z.object({
      filename: z.string().optional().describe('Ignored: the content tells the format'),
    }),
    body: 'file',
    status: 201,
    answer: schemas.Published,
    handle: ({ db, actor, body }) => publishDefinition(db, actor, body),
  }),
  route({
    method: 'post',
    path: '/definitions/check',
    summary: 'Run the checks of publishing on a BPMN file, and lay it out, storing nothing',
    body: 'file',
    answer: schemas.Checked,
    handle: ({ db, actor, body }) => checkDefinition(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/definitions',
    summary: 'Definitions, by name',
    query: PageQuery,
    answer: pageOf(schemas.DefinitionSummary),
    handle: ({ db, actor, query }) => listDefinitions(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/definitions/:key',
    summary: 'A definition and its versions',
    params: ByKey,
    answer: schemas.DefinitionView,
    handle: ({ db, actor, params }) => readDefinition(db, actor, params.key),
  }),
  route({
    method: 'get',
    path: '/definitions/:key/outline',
    summary: 'The steps, roles and dates that a project of the newest version would have',
    params: ByKey,
    query: z.object({ start: field.day.optional() }),
    answer: schemas.OutlineView,
    handle: ({ db, actor, params, query, now }) =>
      readOutline(db, actor, params.key, query.start, now),
  }),
  route({
    method: 'get',
    path: '/definitions/:key/versions/:version/file',
    summary: 'A version’s BPMN file',
    params: ByKey.extend({
      version: z.coerce
        .number()
        .int()
        .min(1)
        .max(2 ** 31 - 1),
    }),
    answer: 'application/xml',
    async handle({ db, actor, params: { key, version }, ctx }) {
      const xml = await readVersionFile(db, actor, key, version);
      ctx.attachment(`${key}-v${version}.bpmn`);
      return xml;
    },
  }),
];
