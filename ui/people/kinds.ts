import { computed } from 'vue';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';

export type Kind = Api['Person']['kind'];

export const KIND_WORDS = computed((): Record<Kind, string> => ({
  person: t('common.person'),
  company: t('people.company'),
  department: t('people.department'),
}));

export const asOption = ({ id, name, kind }: { id: string; name: string; kind: Kind }) => ({
  value: id,
  label: kind === 'person' ? name : `${name} (${t(`kinds.${kind}`)})`,
});
