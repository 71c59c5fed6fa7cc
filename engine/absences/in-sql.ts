/**
 * Who is away on the day bound as `:today`, as a table. It has the deputy only if they can sign in
 * and are there themselves. Nobody looks further, so chains and circles of deputies can't arise.
 */
export const AWAY_IN_SQL = `(
  select absences.person_id, absences.last_day, deputy.id as deputy_id
    from absences
    left join people deputy
      on deputy.id = absences.deputy_id and deputy.login is not null and not deputy.is_disabled
     and not exists (
       select from absences own
        where own.person_id = deputy.id and :today between own.first_day and own.last_day)
   where :today between absences.first_day and absences.last_day
) away`;
