import { Readable } from 'node:stream';
import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { LIMITS } from '../../engine/limits.js';
import { createPerson, editPerson } from '../../engine/people/commands.js';
import { exportCard, exportCards } from '../../engine/people/export.js';
import { listHeldSteps } from '../../engine/people/held-steps.js';
import { describePerson, listPeople } from '../../engine/people/lists.js';
import { readPhoto, setPhoto } from '../../engine/people/photos.js';
import { removePerson } from '../../engine/people/removal.js';
import {
  HeldSteps,
  NewPerson,
  PeopleFilter,
  PeopleQuery,
  PersonDetail,
  PersonEdit,
  PersonView,
} from '../../engine/people/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { serveInert } from '../browser-guards.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';

export const people = [
  route({
    method: 'post',
    path: '/people',
    summary: 'Add a person, a company or a department. One without a login can still be assigned',
    body: NewPerson,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body }) => createPerson(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/people',
    summary: 'People and companies, or what the filters ask for, by name',
    query: PeopleQuery,
    answer: pageOf(PersonView),
    handle: ({ db, actor, query }) => listPeople(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/people/:id',
    summary: 'What the caller may see of a person, a company or a department',
    params: ById,
    answer: PersonDetail,
    handle: ({ db, actor, params }) => describePerson(db, actor, params.id),
  }),
  route({
    method: 'patch',
    path: '/people/:id',
    summary: 'Change, hide or disable a person. Anybody may change their own `contacts`',
    params: ById,
    body: PersonEdit,
    answer: ById,
    handle: ({ db, actor, params, body }) => editPerson(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/people/:id',
    summary: 'Remove a person, a company or a department; 409 if anything refers to it',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removePerson(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/people/:id/steps',
    summary: 'The open steps that wait for a person, as signer or as delegate',
    params: ById,
    query: PageQuery,
    answer: HeldSteps,
    handle: ({ db, actor, params, query }) => listHeldSteps(db, actor, params.id, query),
  }),
  route({
    method: 'get',
    path: '/people/:id/photo',
    summary: 'A photo',
    params: ById,
    query: z.object({ v: z.string().optional().describe('Its `photoId`, to let it be cached') }),
    answer: 'image/*',
    async handle({ db, actor, params, query, ctx }) {
      const { id, type, bytes } = await readPhoto(db, actor, params.id);
      serveInert(ctx, type);
      if (query.v === id) ctx.set('Cache-Control', 'private, max-age=86400');
      return bytes;
    },
  }),
  route({
    method: 'put',
    path: '/people/:id/photo',
    summary: 'Set a photo: a PNG, JPEG or WebP file',
    params: ById,
    body: 'file',
    mostBytes: LIMITS.photoBytes,
    answer: Done,
    handle: ({ db, actor, params, body }) => setPhoto(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/people/:id/photo',
    summary: 'Remove a photo',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => setPhoto(db, actor, params.id, null),
  }),
  route({
    method: 'get',
    path: '/people/:id/vcard',
    summary: 'A vCard',
    params: ById,
    answer: 'text/vcard',
    async handle({ db, actor, params, ctx }) {
      const { fileName, text } = await exportCard(db, actor, params.id);
      saveAs(ctx, fileName);
      return text;
    },
  }),
  route({
    method: 'get',
    path: '/vcards',
    summary: 'The vCards of those in a list of people whose contact details the caller may see',
    query: PeopleFilter,
    answer: 'text/vcard',
    async handle({ db, actor, query, ctx }) {
      ctx.attachment('people.vcf');
      return Readable.from(exportCards(db, actor, query), { objectMode: false });
    },
  }),
];
