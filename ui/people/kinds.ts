import type { Api } from '../api/types';

export type Kind = Api['Person']['kind'];

export const KIND_WORDS: Record<Kind, string> = {
  person: 'Person',
  company: 'Company',
  department: 'Department',
};

export const asOption = ({ id, name, kind }: { id: string; name: string; kind: Kind }) => ({
  value: id,
  label: kind === 'person' ? name : `${name} (${kind})`,
});
