import { addField, editField, removeField } from '../../engine/custom-fields/commands.js';
import type { Holder } from '../../engine/custom-fields/kinds.js';
import { customFields as allFields, usageOf } from '../../engine/custom-fields/queries.js';
import * as schemas from '../../engine/custom-fields/schemas.js';
import { readValues, setValues } from '../../engine/custom-fields/values.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

const valuesAt = (path: string, holder: Holder) => [
  route({
    method: 'get',
    path,
    summary: `The ${holder}’s custom fields, with their values`,
    params: ById,
    answer: schemas.CustomValues,
    handle: ({ db, actor, params }) => readValues(db, actor, holder, params.id),
  }),
  route({
    method: 'patch',
    path,
    summary: `Set or empty some of the ${holder}’s custom fields`,
    params: ById,
    body: schemas.ValuesEdit,
    answer: schemas.CustomValues,
    handle: ({ db, actor, params, body, now }) =>
      setValues(db, actor, { holder, id: params.id }, body.values, now),
  }),
];

export const customFields = [
  route({
    method: 'get',
    path: '/custom-fields',
    summary: 'The custom fields, in their order',
    query: schemas.CustomFieldsQuery,
    answer: pageOf(schemas.CustomFieldView),
    handle: async ({ db, query }) => ({ items: await allFields(db, query.holder), next: null }),
  }),
  route({
    method: 'post',
    path: '/custom-fields',
    summary: 'Add a custom field to all tasks, issues or resources',
    body: schemas.NewCustomField,
    status: 201,
    answer: schemas.CustomFieldView,
    handle: ({ db, actor, body }) => addField(db, actor, body),
  }),
  route({
    method: 'patch',
    path: '/custom-fields/:id',
    summary: 'Rename or move a field, or change its choices',
    params: ById,
    body: schemas.CustomFieldEdit,
    answer: schemas.CustomFieldView,
    handle: ({ db, actor, params, body }) => editField(db, actor, params.id, body),
  }),
  route({
    method: 'get',
    path: '/custom-fields/:id/usage',
    summary: 'What removing a field, or one of its choices, would take with it',
    params: ById,
    answer: schemas.CustomFieldUsage,
    handle: ({ db, actor, params }) => usageOf(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/custom-fields/:id',
    summary: 'Remove a field, with all its values',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeField(db, actor, params.id),
  }),
  ...valuesAt('/tasks/:id/custom-values', 'task'),
  ...valuesAt('/issues/:id/custom-values', 'issue'),
  ...valuesAt('/people/:id/custom-values', 'resource'),
];
