import { demandOutranks, keepingAnAdministrator } from '../access/over-people.js';
import type { Actor } from '../access/rule.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { auditPerson } from './auditing.js';
import { demandManaged } from './authority.js';
import { shutOut } from './disabling.js';

/** What is the person's own, and goes with them. Any other foreign key, also a later one, keeps them. */
const BELONGINGS = [
  'absences',
  'agenda_feeds',
  'arrangements',
  'attendees',
  'board_members',
  'commands',
  'counters',
  'credentials',
  'dashboards',
  'default_filters',
  'draft_editors',
  'feeds',
  'filled_forms',
  'grants',

  'mail_options',
  'notifications',
  'outgoing_mail',
  'outside_calendars',
  'participants',
  'photos',
  'plan_changes',
  'public_pages',
  'saved_filters',
  'second_factors',
  'sticky_notes',
  'subscriptions',
  'tickets',
  'ties',
  'visits',
  'webhooks',
].map((table) => `${table}.person_id`);
BELONGINGS.push('custom_values.resource_id');

const WITHOUT_FOREIGN_KEY = ['history.person_id', 'timeline.person_id'];

const WORDS: Record<string, string> = {
  'people.parent_id': 'members',
  'people.manager_id': 'people to manage',
  'assignments.resource_id': 'assignments',
  'tasks.owner_id': 'tasks',
  'worklogs.person_id': 'worklogs',
  'issues.assignee_id': 'issues',
  'issues.requester_id': 'issues',
  'issue_comments.person_id': 'comments on issues',
  'documents.resource_id': 'documents',
  'documents.author_id': 'documents',
  'documents.locked_by': 'documents',
  'document_versions.person_id': 'documents',
  'posts.person_id': 'diary posts',
  'presses.person_id': 'completed steps',
  'delegations.delegate_id': 'delegated steps',
  'absences.deputy_id': 'absences to cover',
  'versions.published_by': 'published versions',
  'events.owner_id': 'events with attendees',
  'meetings.owner_id': 'meetings',
  'meeting_people.person_id': 'meetings',
  'meeting_points.speaker_id': 'meetings',
  'boards.owner_id': 'boards',
  'conversation_messages.sender_id': 'sent messages',
  'scheduled_jobs.owner_id': 'scheduled jobs',
  'protocol_numbers.person_id': 'protocol numbers',
  'custom_values.person_id': 'mentions in custom fields',
  'drafts.owner_id': 'drafts',
};
const OTHERWISE = 'entries in the history';

async function referencesTo(trx: Db, id: string): Promise<string[]> {
  const { rows } = await trx.raw<{ rows: { name: string }[] }>(
    `select relname || '.' || attname as name
       from pg_constraint
       join pg_class on pg_class.oid = conrelid
       join pg_attribute on attrelid = conrelid and attnum = conkey[1]
      where contype = 'f' and confrelid = 'people'::regclass
      order by 1`,
  );
  const found = new Set<string>();
  for (const column of [...rows.map(({ name }) => name), ...WITHOUT_FOREIGN_KEY]) {
    if (BELONGINGS.includes(column)) continue;
    const [table = ''] = column.split('.');
    if (await trx(table).first(column).where(column, id)) found.add(WORDS[column] ?? OTHERWISE);
  }
  if (await trx('presses').first('id').whereRaw('? = any(for_people)', [id])) found.add(OTHERWISE);
  return [...found];
}

export async function removePerson(db: Db, actor: Actor, id: string) {
  const remove = async (trx: Db) => {
    const person = await demandManaged(trx, actor, id);
    await demandOutranks(trx, actor, id);
    // No new reference can be made while the row is locked.
    await trx('people').first('id').where({ id }).forUpdate();
    await trx('issues').where({ taskId: null, assigneeId: id }).delete();
    await trx('events')
      .where({ ownerId: id })
      .whereNotIn('id', trx('attendees').select('eventId'))
      .delete();
    const references = await referencesTo(trx, id);
    if (references.length) {
      const what = new Intl.ListFormat('en-GB').format(references);
      throw conflict(
        'person_in_use',
        `“${person.name}” has ${what}, and so can’t be removed. Hide or disable them instead, which keeps their data.`,
      );
    }
    await shutOut(trx, id);
    await trx('people').where({ id }).delete();
    await auditPerson(trx, actor, 'person.removed', person);
  };
  await db.transaction((trx) => keepingAnAdministrator(trx, () => remove(trx)));
  return {};
}
