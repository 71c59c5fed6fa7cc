/** What custom fields can be, and how lists name them. The browser runs this too. */
export const HOLDERS = ['task', 'issue', 'resource'] as const;
export type Holder = (typeof HOLDERS)[number];

export const KINDS = ['text', 'number', 'date', 'choice', 'person'] as const;
export type Kind = (typeof KINDS)[number];

export interface CustomField {
  id: string;
  holder: Holder;
  name: string;
  kind: Kind;
  choices: { id: string; name: string }[];
}

export const KEY_PREFIX = 'custom:';

/** In `where`. It goes by the id, so that a saved filter outlasts a renaming. */
export const keyOf = ({ id }: { id: string }) => KEY_PREFIX + id;
