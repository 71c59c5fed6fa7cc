/** What a role can hold. */

/**
 * How far each reaches: `task` ones fit any role, `area` ones global and system roles, and
 * `company` ones only system roles.
 */
export type Reach = 'task' | 'area' | 'company';

const entry = (reach: Reach, words: string, refusal: string) => ({ reach, words, refusal });

const ASK_MANAGER = 'Ask the project manager.';
const ASK_ADMIN = 'Ask an administrator.';

export const CATALOGUE = {
  'task.read': entry('task', 'Read tasks', 'You may not see this task.'),
  'task.add': entry('task', 'Add tasks', `You may not add tasks here. ${ASK_MANAGER}`),
  'task.edit': entry('task', 'Change tasks', `You may not change this task. ${ASK_MANAGER}`),
  'task.report': entry(
    'task',
    'Report progress',
    'You may not report on this task. Ask the project manager to assign it to you.',
  ),
  'task.assign': entry(
    'task',
    'Assign people',
    `You may not change who works on this task. ${ASK_MANAGER}`,
  ),
  'task.delete': entry(
    'task',
    'Delete tasks',
    `You may not delete this task, or some task under it. ${ASK_MANAGER}`,
  ),
  'task.comment': entry(
    'task',
    'Write in diaries',
    `You may read this diary, but not write in it. ${ASK_MANAGER}`,
  ),
  'issue.read': entry('task', 'Read all issues', `You may not see these issues. ${ASK_MANAGER}`),
  'issue.add': entry(
    'task',
    'File issues',
    `You may not file or comment on issues here. ${ASK_MANAGER}`,
  ),
  'issue.edit': entry('task', 'Change issues', `You may not change this issue. ${ASK_MANAGER}`),
  'issue.delete': entry(
    'task',
    'Delete issues',
    `You may not delete issues here, nor others’ comments. ${ASK_MANAGER}`,
  ),
  'work.log': entry(
    'task',
    'Log work',
    'You may not log work on this task. Ask the project manager to assign it to you.',
  ),
  'cost.read': entry(
    'task',
    'See costs',
    'You may not see or set costs here, nor give a role that does.',
  ),
  'step.complete': entry(
    'task',
    'Complete own steps',
    'This step is not yours to complete. Ask the project manager to assign it to you.',
  ),
  'process.manage': entry(
    'task',
    'Steer processes',
    'Only the project’s managers may steer its process.',
  ),
  'project.create': entry(
    'area',
    'Start projects',
    'You may not start projects here. Ask an administrator for the Operational role.',
  ),
  'definition.read': entry(
    'area',
    'Read definitions',
    'You may not see definitions. Ask an administrator for a role that may.',
  ),
  'definition.publish': entry(
    'company',
    'Design processes',
    'You may not design processes. Ask an administrator for the Process designer role.',
  ),
  'people.read': entry(
    'area',
    'Read contact details',
    `You may not see these contact details. ${ASK_ADMIN}`,
  ),
  'people.manage': entry('area', 'Manage people', `You may not manage people here. ${ASK_ADMIN}`),
  'roles.manage': entry(
    'area',
    'Edit and give roles',
    `You may not edit or give roles here. ${ASK_ADMIN}`,
  ),
  'news.publish': entry('area', 'Publish news', `You may not publish news here. ${ASK_ADMIN}`),
  'audit.read': entry('area', 'Read the audit log', `You may not read the audit log. ${ASK_ADMIN}`),
  'settings.manage': entry(
    'company',
    'Change settings',
    `You may not change the company’s settings. ${ASK_ADMIN}`,
  ),
};

export type Permission = keyof typeof CATALOGUE;
export const PERMISSIONS = Object.keys(CATALOGUE) as [Permission, ...Permission[]];

export type RoleKind = 'local' | 'global' | 'system';

/** A global role that belongs to no area is a system role. */
export const kindOf = (role: { scope: 'local' | 'global'; areaId: string | null }): RoleKind =>
  role.scope === 'global' && !role.areaId ? 'system' : role.scope;

const REACHES: Record<RoleKind, Reach[]> = {
  local: ['task'],
  global: ['task', 'area'],
  system: ['task', 'area', 'company'],
};

export const permissionsFor = (kind: RoleKind): Permission[] =>
  PERMISSIONS.filter((permission) => REACHES[kind].includes(CATALOGUE[permission].reach));

export const inWords = (permissions: readonly Permission[]): string[] =>
  PERMISSIONS.filter((each) => permissions.includes(each)).map((each) => CATALOGUE[each].words);
