/** An area with its standard roles and a manager. `hire` adds a member who holds some of them. */
export async function foundArea(admin) {
  const { id, name } = await admin.create('/areas', { name: `Sample ${crypto.randomUUID()}` });
  const { items } = await admin.read(`/roles?areaId=${id}`);
  const roles = Object.fromEntries(items.map((role) => [role.name, role]));
  async function hire(personName, ...roleNames) {
    const person = await admin.hire(personName, { areaId: id });
    for (const each of roleNames) await give(admin, roles[each], person);
    return person;
  }
  return { id, name, roles, hire, manager: await hire('Sample area manager', 'Area manager') };
}

export async function give(giver, role, person) {
  const { status, body } = await giver.put(`/roles/${role.id}/holders/${person.id}`);
  if (status !== 200) throw new Error(`${status}: ${body.detail}`);
}
