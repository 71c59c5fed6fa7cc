import { z } from 'zod';
import { exportEntries } from '../../engine/audit/export.js';
import { listActs, listEntries } from '../../engine/audit/queries.js';
import { AuditEntry, AuditFilter, AuditQuery } from '../../engine/audit/schemas.js';
import { answerWhy } from '../../engine/explain/queries.js';
import { Explanation, WhyQuery } from '../../engine/explain/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const oversight = [
  route({
    method: 'get',
    path: '/audit',
    summary: 'Administrative acts, the newest first',
    query: AuditQuery,
    answer: pageOf(AuditEntry),
    handle: ({ db, actor, query }) => listEntries(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/audit/acts',
    summary: 'The acts that occur in the entries that the caller may read',
    answer: pageOf(z.string()),
    handle: ({ db, actor }) => listActs(db, actor),
  }),
  route({
    method: 'get',
    path: '/audit/export',
    summary: 'All entries that fit a filter, as CSV',
    query: AuditFilter,
    answer: 'text/csv',
    async handle({ db, actor, query, ctx }) {
      const file = await exportEntries(db, actor, query);
      ctx.attachment('audit-log.csv');
      return file;
    },
  }),
  route({
    method: 'get',
    path: '/why',
    summary: 'Why a person has or lacks each permission, on a task or in an area',
    query: WhyQuery,
    answer: Explanation,
    handle: ({ db, actor, query, now }) => answerWhy(db, actor, query, now),
  }),
];
