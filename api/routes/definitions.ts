import { z } from 'zod';
import { Assignee, AssigneesQuery, listAssignees } from '../../engine/definitions/assignees.js';
import { Preview, previewDefinition } from '../../engine/definitions/preview.js';
import { checkDefinition, publishDefinition } from '../../engine/definitions/publish.js';
import {
  listDefinitions,
  readDefinition,
  readVersionFile,
} from '../../engine/definitions/queries.js';
import { setRetired } from '../../engine/definitions/retire.js';
import * as schemas from '../../engine/definitions/schemas.js';
import * as field from '../../engine/fields.js';
import { readOutline } from '../../engine/projects/outline.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';

const ByKey = z.object({ key: z.string().max(200) });
const ByVersion = ByKey.extend({ version: z.coerce.number().pipe(schemas.versionNumber) });

export const definitions = [
  route({
    method: 'post',
    path: '/definitions',
    summary: 'Publish a BPMN or jPDL file as a new version; 422 lists its problems',
    query: schemas.Publishing,
    body: 'file',
    status: 201,
    answer: schemas.Published,
    handle: ({ db, actor, body, query }) => publishDefinition(db, actor, body, query),
  }),
  route({
    method: 'post',
    path: '/definitions/check',
    summary: 'Run the checks of publishing on a file, and lay it out as BPMN, storing nothing',
    body: 'file',
    answer: schemas.Checked,
    handle: ({ db, actor, body }) => checkDefinition(db, actor, body),
  }),
  route({
    method: 'post',
    path: '/definitions/preview',
    summary: 'The checks of publishing, and the tree that each process of a file would make today',
    body: 'file',
    answer: Preview,
    handle: ({ db, actor, body, now }) => previewDefinition(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/default-assignees',
    summary: 'The people that a diagram can name as default assignees, with their logins',
    query: AssigneesQuery,
    answer: pageOf(Assignee),
    handle: ({ db, actor, query }) => listAssignees(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/definitions',
    summary: 'Definitions, by name',
    query: schemas.DefinitionsQuery,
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
    summary: 'The steps, roles and dates that a project of the newest active version would have',
    params: ByKey,
    query: z.object({ start: field.day.optional() }),
    answer: schemas.OutlineView,
    handle: ({ db, actor, params, query, now }) =>
      readOutline(db, actor, params.key, query.start, now),
  }),
  route({
    method: 'patch',
    path: '/definitions/:key/versions/:version',
    summary: 'Retire a version, so that no new project takes it, or reactivate it',
    params: ByVersion,
    body: z.strictObject({ isRetired: z.boolean() }),
    answer: field.Done,
    handle: ({ db, actor, params, body, now }) =>
      setRetired(db, actor, params, body.isRetired, now),
  }),
  route({
    method: 'get',
    path: '/definitions/:key/versions/:version/file',
    summary: 'A version’s BPMN file',
    params: ByVersion,
    answer: 'application/xml',
    async handle({ db, actor, params: { key, version }, ctx }) {
      const xml = await readVersionFile(db, actor, key, version);
      saveAs(ctx, `${key}-v${version}.bpmn`);
      return xml;
    },
  }),
];
