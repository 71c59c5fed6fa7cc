import { z } from 'zod';
import { Done } from '../../engine/fields.js';
import { TableOptions } from '../../engine/tables/schemas.js';
import * as labels from '../../engine/words/labels.js';
import * as all from '../../engine/words/languages.js';
import * as schemas from '../../engine/words/schemas.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';
import { shippedLabels } from '../shipped-labels.js';

const catalogue = () => shippedLabels().catalogue;
const FileOptions = TableOptions.omit({ dateOrder: true });

export const languages = [
  route({
    method: 'get',
    path: '/languages',
    summary: 'The languages that people can choose',
    open: true,
    answer: z.object({ items: z.array(schemas.Language) }),
    handle: ({ db }) => all.listLanguages(db, shippedLabels().release),
  }),
  route({
    method: 'post',
    path: '/languages',
    summary: 'Add a language',
    body: schemas.NewLanguage,
    status: 201,
    answer: schemas.Language.pick({ code: true, name: true }),
    handle: ({ db, actor, body }) => all.addLanguage(db, actor, body),
  }),
  route({
    method: 'delete',
    path: '/languages/:code',
    summary: 'Remove a language that was added, with its labels',
    params: schemas.ByLanguage,
    answer: Done,
    handle: ({ db, actor, params }) => all.removeLanguage(db, actor, params.code),
  }),
  route({
    method: 'get',
    path: '/languages/:code/words',
    summary: 'All that a page needs to speak a language',
    open: true,
    params: schemas.ByLanguage,
    query: z.object({
      version: z.string().optional().describe('With the present one, the answer may be kept'),
    }),
    answer: schemas.Words,
    handle: async ({ db, params: { code }, query, ctx }) => {
      await all.findLanguage(db, code);
      const words = await labels.readWords(db, catalogue(), code);
      const { items } = await all.listLanguages(db, shippedLabels().release);
      if (items.some((each) => each.code === code && each.version === query.version))
        ctx.set('Cache-Control', 'private, max-age=31536000, immutable');
      return words;
    },
  }),
  route({
    method: 'get',
    path: '/languages/:code/labels',
    summary: 'Every label in a language, beside its English',
    params: schemas.ByLanguage,
    answer: z.object({ items: z.array(schemas.Label) }),
    handle: ({ db, actor, params }) => labels.listLabels(db, actor, catalogue(), params.code),
  }),
  route({
    method: 'put',
    path: '/languages/:code/labels/:key',
    summary: 'Change a label, or reset it',
    params: schemas.ByLabel,
    body: schemas.LabelEdit,
    answer: schemas.Label,
    handle: async ({ db, actor, params, body }) =>
      labels.setLabel(db, actor, catalogue(), { ...params, ...body }),
  }),
  route({
    method: 'get',
    path: '/languages/:code/labels.tsv',
    summary: 'The labels, tab-separated',
    params: schemas.ByLanguage,
    answer: 'text/tab-separated-values',
    handle: async ({ db, actor, params: { code }, ctx }) => {
      const file = await labels.exportLabels(db, actor, catalogue(), code);
      saveAs(ctx, `labels-${code}.tsv`);
      return file;
    },
  }),
  route({
    method: 'post',
    path: '/languages/:code/import/preview',
    summary: 'What importing a table of labels would change, and its faults',
    params: schemas.ByLanguage,
    query: FileOptions,
    body: 'file',
    answer: schemas.LabelImport,
    handle: ({ db, actor, params, query: options, body: file }) =>
      labels.previewImport(db, actor, catalogue(), { ...params, file, options }),
  }),
  route({
    method: 'post',
    path: '/languages/:code/import',
    summary: 'Import it, all or nothing',
    params: schemas.ByLanguage,
    query: FileOptions,
    body: 'file',
    answer: schemas.LabelImport,
    handle: async ({ db, actor, params, query: options, body: file }) =>
      labels.importLabels(db, actor, catalogue(), { ...params, file, options }),
  }),
];
