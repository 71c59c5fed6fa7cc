import { Temporal } from 'temporal-polyfill';
import { canInAreaSql } from '../../access/in-sql.js';
import { type Actor, type Permission, refusalFor } from '../../access/rule.js';
import { readCompany } from '../../calendar/company.js';
import type { Day } from '../../calendar/days.js';
import { invalid } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { faultInWords } from '../../tables/read.js';
import { missingAssignments } from '../assignees.js';
import { type Draft, writeIssues } from '../create.js';
import { demandFiling } from '../rights.js';
import { listStatuses } from '../statuses.js';
import { listIssueTypes } from '../types.js';
import { lackIn, type ReadIssues, readIssues } from './read.js';
import type { ImportOptions } from './schemas.js';

const [SHOWN_ISSUES, SHOWN_FAULTS] = [20, 100];

export interface Upload {
  taskId: string;
  file: Buffer;
  options: ImportOptions;
}

async function readUpload(db: Db, actor: Actor, { taskId, file, options }: Upload) {
  if (!(await demandFiling(db, actor, taskId)).edit) throw refusalFor('issue.edit');
  // Or a preview would tell whose address or login something is.
  const seen = (column: string, permission: Permission) =>
    db.raw('case when id = ? or ? then ?? end as ??', [
      ...[actor.id, canInAreaSql(db, actor, permission, 'people.area_id'), column, column],
    ]);
  const people = await db('people')
    .select('id', 'name', seen('email', 'people.read'), seen('login', 'people.manage'))
    .where({ kind: 'person', isDisabled: false });
  const { hoursPerDay, timeZone } = await readCompany(db);
  const [statuses, types] = [await listStatuses(db), await listIssueTypes(db)];
  const read = readIssues(file, { statuses, types, people, hoursPerDay }, options);
  const staffed = read.issues
    .filter(({ status }) => !status?.isClosed)
    .map(({ assignee }) => ({ taskId, assigneeId: assignee?.id ?? null }));
  for (const { person, wouldSee } of await missingAssignments(db, actor, staffed)) {
    const loss = wouldSee ? 'log time on' : 'see';
    read.warnings.push(`${person.name} isn’t assigned to the task, so can’t ${loss} their issues.`);
  }
  return { read, timeZone, firstStatus: statuses.find((status) => !status.isClosed)?.name ?? '' };
}

export async function previewImport(db: Db, actor: Actor, upload: Upload) {
  const { read, firstStatus } = await readUpload(db, actor, upload);
  const { issues, faults, unknown } = read;
  return {
    ...{ ...read, source: read.source ?? null, count: issues.length },
    issues: issues.slice(0, SHOWN_ISSUES).map((issue) => ({
      ...{ ...issue, status: issue.status?.name ?? firstStatus },
      ...{ type: issue.type?.name ?? null, assignee: issue.assignee?.name ?? null },
    })),
    unknown: {
      statuses: [...unknown.statuses].slice(0, SHOWN_ISSUES),
      severities: [...unknown.severities].slice(0, SHOWN_ISSUES),
    },
    ...{ faults: faults.slice(0, SHOWN_FAULTS), faultCount: faults.length },
  };
}

function demandFaultless(read: ReadIssues): void {
  const lack = lackIn(read);
  if (lack) throw lack;
  const { faults } = read;
  if (!faults[0]) return;
  const more = faults[1] ? ` The file has ${faults.length} faults in all.` : '';
  throw invalid('invalid_rows', `${faultInWords(faults[0])}${more} Nothing was imported.`, {
    faults: faults.slice(0, SHOWN_FAULTS),
  });
}

/** All of the file or nothing. Nobody is told, since the issues aren't news. */
export async function importIssues(db: Db, actor: Actor, upload: Upload, at: Date) {
  const { read, timeZone } = await readUpload(db, actor, upload);
  demandFaultless(read);
  const noonOf = (day?: Day) => {
    const noon = day && Temporal.PlainDateTime.from(`${day}T12:00`).toZonedDateTime(timeZone);
    return new Date(Math.min(noon ? noon.epochMilliseconds : Infinity, +at)).toISOString();
  };
  const drafts = read.issues.map(({ created, closed, ...issue }): Draft => {
    const closedAt = noonOf(closed);
    const createdAt = noonOf(created);
    return {
      ...{ ...issue, taskId: upload.taskId, typeId: issue.type?.id, statusId: issue.status?.id },
      ...{ assigneeId: issue.assignee?.id, requesterId: issue.requester?.id ?? null },
      createdAt: issue.status?.isClosed && closedAt < createdAt ? closedAt : createdAt,
      closedAt,
    };
  });
  await db.transaction((trx) =>
    writeIssues(trx, drafts, { personId: actor.id, at }, { isQuiet: true }),
  );
  return { created: drafts.length, warnings: read.warnings };
}
