import type { z } from 'zod';
import type { Db } from '../store/connection.js';
import type { ImportSummary } from './schemas.js';

export interface BasecampImport extends z.output<typeof ImportSummary> {
  personId: string | null;
  contact: string;
  sealedToken: Buffer | null;
  areaId: string | null;
  people: Record<string, string>;
  /** In a row. */
  failures: number;
}

export const tokenLabel = (id: string, address: string) => `basecamp ${id} ${address}`;

/** Forgets the token and all that was fetched. Projects that were imported stay. */
export function endImport(db: Db, id: string, state: BasecampImport['state'], problem?: string) {
  return db.transaction(async (trx) => {
    await trx('basecampImports')
      .where({ id, state: 'running' })
      .update({ state, problem: problem ?? null, sealedToken: null, resumeAt: null });
    const projects = trx('basecampProjects').select('id').where({ importId: id });
    await trx('basecampPages').whereIn('projectId', projects).delete();
    await trx('jobs').where({ id }).delete();
  });
}
