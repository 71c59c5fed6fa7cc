import { sharedAdmin } from './client.js';

export const MONDAY = '2077-03-01';

/** A worker at 50.10 an hour on `Cut` and `Glue`, of the week of MONDAY, and their manager, who has no part in it. */
export async function workshop() {
  const admin = await sharedAdmin();
  const mark = crypto.randomUUID().slice(0, 4);
  const boss = await admin.hire(`Sample boss ${mark}`);
  const worker = await admin.hire(`Sample joiner ${mark}`, {
    managerId: boss.id,
    hourlyCost: 50.1,
  });

  async function plan() {
    const ids = await admin.plan('Cut:5 Glue:5 Secret');
    for (const id of [ids.Cut, ids.Glue])
      await admin.create(`/tasks/${id}/assignments`, { resourceId: worker.id, role: 'Worker' });
    return ids;
  }
  return { admin, boss, worker, plan };
}
