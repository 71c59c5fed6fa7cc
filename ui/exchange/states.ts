import { computed } from 'vue';
import { t } from '../locales/i18n';

export const IMPORT_STATES = computed(() => ({
  running: { word: t('common.running'), status: 'active' },
  done: { word: t('common.finished'), status: 'done' },
  failed: { word: t('common.failed'), status: 'failed' },
  stopped: { word: t('exchange.stopped'), status: 'suspended' },
}));
