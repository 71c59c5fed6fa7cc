/** What an explanation is made from. */
import type { Permission } from '../access/permissions.js';
import type { Actor, Guarded } from '../access/rule.js';

interface Held {
  role: string;
  permissions: Permission[];
}

export interface Holder extends Actor {
  isDisabled: boolean;
  hasLogin: boolean;
  grants: (Held & { areaId: string | null })[];
  /** On the task and those above it, disabled ones too. */
  assignments: (Held & { taskId: string; isEnabled: boolean })[];
}

export interface Facts {
  person: Holder;
  asker: Holder;
  /** The task's, if there is one. */
  areaId: string | null;
  /** The task, its parent, and so on up to the root. Empty when the question is about an area. */
  lineage: (Guarded & { name: string })[];
  /** The person's assignments in the rest of the project, on tasks that the asker may read. */
  elsewhere: (Held & { task: string })[];
  areas: { id: string; name: string }[];
  /** Those that apply in the area, and the system roles. */
  roles: {
    name: string;
    scope: 'local' | 'global';
    areaId: string | null;
    permissions: Permission[];
  }[];
  /** Those who might be able to give a role here, the ones to ask first at the front. */
  others: Holder[];
}
