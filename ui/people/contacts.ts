import type { Api } from '../api/types';

export type ContactDraft = Required<Api['Contact']>;

const BLANK = { email: '', phone: '', mobile: '', fax: '', address: '', web: '', note: '' };

export const draftOf = (contact: Api['Contact']): ContactDraft => ({ ...BLANK, ...contact });

/** Without the fields that were left empty. */
export const filledIn = ({ label, ...fields }: ContactDraft): Api['Contact'] => ({
  label,
  ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value.trim())),
});
