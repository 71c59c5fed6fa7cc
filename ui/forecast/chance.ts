import { t } from '../locales/i18n';

/** A simulation can't tell certainty from near certainty. */
export function formatChance(chance: number): string {
  if (chance < 0.005) return t('forecast.under');
  return chance > 0.995 ? t('forecast.over') : `${Math.round(chance * 100)}%`;
}
