import type { RoleKind } from '../../engine/access/permissions';

export const KINDS: Record<RoleKind, { title: string; holds: string }> = {
  local: {
    title: 'Local',
    holds: 'Held through an assignment, on that task and those under it.',
  },
  global: { title: 'Global', holds: 'Given to a person, for everything in the area.' },
  system: { title: 'System', holds: 'Given to a person, for everything that has no area.' },
};

export const pageOfArea = (id: string | null) => (id ? `/access/areas/${id}` : '/access');
