/** The roles that an area can start with. Each is a copy of the company's role of that name. */
export const AREA_MANAGER_ROLE = 'Area manager';
export const WORKER_ROLE = 'Worker';

export const STANDARD_ROLES = [
  'Project manager',
  WORKER_ROLE,
  'Stakeholder',
  'Customer',
  'Operational',
  'Supervisor',
  AREA_MANAGER_ROLE,
] as const;
