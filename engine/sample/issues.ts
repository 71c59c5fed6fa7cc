import type { Actor } from '../access/rule.js';
import { changeIssues } from '../issues/change.js';
import { addComment } from '../issues/comments.js';
import { addIssue } from '../issues/create.js';
import type { Severity } from '../issues/severities.js';
import { listStatuses } from '../issues/statuses.js';
import { listIssueTypes } from '../issues/types.js';
import type { Db } from '../store/connection.js';
import type { Cast } from './story.js';

interface SampleIssue {
  title: string;
  task: string;
  type: string;
  severity: Severity;
  hours: number;
  by: Cast;
  status?: string;
  comment?: string;
}

const ISSUES: SampleIssue[] = [
  {
    ...{ title: 'The long display won’t pass the door', task: 'Build the displays', type: 'Bug' },
    ...{ severity: 'critical', hours: 6, by: 'joiner', status: 'In progress' },
    comment: 'I’ll build it in two halves.',
  },
  {
    ...{ title: 'Light the sample wall', task: 'Build the displays', type: 'Feature' },
    ...{ severity: 'normal', hours: 4, by: 'joiner' },
  },
  {
    ...{ title: 'Where do the sockets go?', task: 'Plan the floor', type: 'Question' },
    ...{ severity: 'high', hours: 1, by: 'designer', status: 'Closed' },
  },
  {
    ...{ title: 'Label the crates by aisle', task: 'Move the stock', type: 'Feature' },
    ...{ severity: 'low', hours: 2, by: 'buyer' },
  },
];

/** On the tasks of the sample's plain project. */
export async function playIssues(
  stage: { trx: Db; actor(cast: Cast): Actor; instant(daysAgo: number): Date },
  projectId: string,
): Promise<void> {
  const { trx, actor, instant } = stage;
  const [statuses, types] = [await listStatuses(trx), await listIssueTypes(trx)];
  for (const { task, type, hours, by, status, comment, ...words } of ISSUES) {
    const { id: taskId } = await trx('tasks').first('id').where({ projectId, name: task });
    const typeId = types.find(({ name }) => name === type)?.id;
    const work = { assigneeId: actor(by).id, estimateMinutes: hours * 60 };
    const id = await addIssue(trx, actor('you'), { ...words, taskId, typeId, ...work }, instant(1));
    const statusId = statuses.find(({ name }) => name === status)?.id;
    if (statusId) await changeIssues(trx, actor(by), [id], { statusId }, instant(0));
    if (comment) await addComment(trx, actor(by), id, comment, instant(0));
  }
}
