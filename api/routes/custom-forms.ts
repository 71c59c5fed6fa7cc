import * as design from '../../engine/custom-forms/design.js';
import type { Subject } from '../../engine/custom-forms/fact-names.js';
import { fillForm, listFormsOn } from '../../engine/custom-forms/filling.js';
import * as schemas from '../../engine/custom-forms/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

const formsOn = (subject: Subject, resource: string) => [
  route({
    method: 'get',
    path: `${resource}/:id/forms`,
    summary: `The custom forms that apply to a ${subject}, or were filled in on it`,
    params: ById,
    answer: pageOf(schemas.FilledForm),
    handle: ({ db, actor, params, now }) => listFormsOn(db, actor, subject, params.id, now),
  }),
  route({
    method: 'patch',
    path: `${resource}/:id/forms/:formId`,
    summary: `Fill in a custom form on a ${subject}`,
    params: schemas.ByForm,
    body: schemas.Filling,
    answer: schemas.FilledForm,
    handle: ({ db, actor, params, body, now }) =>
      fillForm(db, actor, { ...params, subject }, body, now),
  }),
];

export const customForms = [
  route({
    method: 'get',
    path: '/custom-forms',
    summary: 'The custom forms',
    answer: pageOf(schemas.CustomFormView),
    handle: ({ db, actor }) => design.listCustomForms(db, actor),
  }),
  route({
    method: 'post',
    path: '/custom-forms',
    summary: 'Add a custom form',
    body: schemas.NewCustomForm,
    status: 201,
    answer: schemas.SavedCustomForm,
    handle: ({ db, actor, body }) => design.addCustomForm(db, actor, body),
  }),
  route({
    method: 'patch',
    path: '/custom-forms/:id',
    summary: 'Change a custom form. Its answers stay',
    params: ById,
    body: schemas.CustomFormEdit,
    answer: schemas.SavedCustomForm,
    handle: ({ db, actor, params, body }) => design.editCustomForm(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/custom-forms/:id',
    summary: 'Remove a custom form',
    params: ById,
    query: schemas.RemovalQuery,
    answer: Done,
    handle: ({ db, actor, params, query }) =>
      design.removeCustomForm(db, actor, params.id, query.withAnswers),
  }),
  ...formsOn('task', '/tasks'),
  ...formsOn('resource', '/people'),
];
