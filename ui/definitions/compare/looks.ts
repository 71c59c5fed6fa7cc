import { computed } from 'vue';
import { t } from '../../locales/i18n';
import type { Change } from './changes';

/** The word and the colour of each kind of change, on the diagrams and in the list. */
export const LOOKS = computed((): Record<Change['change'], { word: string; colour: string }> => ({
  added: { word: t('common.added'), colour: 'status-done' },
  removed: { word: t('compare.removed'), colour: 'status-failed' },
  changed: { word: t('common.changed'), colour: 'status-suspended' },
  moved: { word: t('compare.moved'), colour: 'status-active' },
}));
