/** A Monday, on which `Client.plan` starts its projects. */
export const DAY = '2077-03-01';

export const assign = (by, taskId, person, role = 'Worker', terms = {}) =>
  by.create(`/tasks/${taskId}/assignments`, { resourceId: person.id, role, ...terms });

export const budget = (by, taskId, amount) => by.put(`/tasks/${taskId}/budget`, { amount });

export const spend = (by, taskId, amount, description = 'Timber') =>
  by.create(`/tasks/${taskId}/additional-costs`, { day: DAY, description, amount });

export const totalOf = async (by, taskId) =>
  (await by.read(`/tasks/${taskId}/costs?depth=0`)).items[0].total;
