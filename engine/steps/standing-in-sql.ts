import { AWAY_IN_SQL } from '../absences/in-sql.js';
import { PROJECTS_AT_HAND } from '../access/in-sql.js';
import { DEPUTISING_IN_SQL, SIGNERS_IN_SQL } from './find-step.js';

/**
 * `entitlement` of signing.ts in SQL: the capacity in which the person may press, or null. Without
 * `offset 0`, each column would be planned and worked out again wherever it is used.
 */
export const STANDING = `cross join lateral (
  select facts.*, case
    when :personId = any(deputised) then null
    when :personId = any(signers) and not :personId = any(signed) then case
      when exists (select from delegations where pass_id = passes.id and signer_id = :personId)
      then 'delegator' else 'signer' end
    when coalesce(principal, :personId) = any(signed) then null
    when principal is not null then 'delegate'
    when exists (
      select from ${AWAY_IN_SQL}
       where away.deputy_id = :personId and not :personId = any(pressers)
         and away.person_id = any(signers) and not away.person_id = any(signed)
         and not exists (
           select from delegations where pass_id = passes.id and signer_id = away.person_id)
    ) then 'deputy'
    when cardinality(signers) = 0 and holds_role then 'claimant'
    when can_manage then 'manager'
  end as acts_as
  from (
    select ${SIGNERS_IN_SQL}, ${DEPUTISING_IN_SQL}, :manages as can_manage, exists (
      select from assignments a join roles r on r.id = a.role_id
       where a.task_id in (tasks.project_id, tasks.process_id) and a.resource_id = :personId
         and a.is_enabled and lower(r.name) = lower(case when exists (
           select from roles where scope = 'local' and lower(name) = lower(tasks.role)
              and (roles.area_id is null or roles.area_id = tasks.area_id)
         ) then tasks.role else :worker end)
    ) as holds_role
    offset 0
  ) facts
  left join lateral (
    select signer_id as principal from delegations
     where pass_id = passes.id and delegate_id = :personId and signer_id = any(signers) limit 1
  ) delegated on true
  offset 0
) standing`;

const OF_THE_ABSENT = `from assignments join absences on absences.person_id = resource_id
  where deputy_id = :personId and :today between first_day and last_day and signs`;

/** A quick first sieve, so that `STANDING` isn't worked out for every open step of the company. */
export const MAY_DEPUTISE = `tasks.deletion_id is null and tasks.id in (select task_id ${OF_THE_ABSENT})`;

/** Anywhere else, the person can press only as the manager of an area. */
export const IS_INVOLVED = `passes.project_id = any(array(
  ${PROJECTS_AT_HAND}
  union select project_id ${OF_THE_ABSENT}
  union select project_id from delegations join passes p on p.id = pass_id
         where delegate_id = :personId and p.closed_at is null))`;
