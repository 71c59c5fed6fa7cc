import { computed } from 'vue';
import type { Api } from '../api/types';
import { counted, formatNumber } from '../common/format';
import type { Decoration } from '../diagram/canvas';
import { t } from '../locales/i18n';

type Element = Api['Insight']['elements'][number];

const HEATS = 4;

export function formatSpan(hours: number | null): string {
  if (hours === null) return '–';
  const inTenths = (number: number) => Math.round(number * 10) / 10;
  if (hours < 1) return counted(Math.round(hours * 60), 'insight.numberMinutes');
  return hours < 48
    ? counted(inTenths(hours), 'insight.numberHours')
    : counted(inTenths(hours / 24), 'insight.numberDays');
}

/** What the heat map can show. Time is for each project that came to the element. */
export const MEASURES = computed(() => ({
  time: {
    label: t('insight.timeSpent'),
    of: ({ hours, projects }: Element) => (hours === null ? null : hours / projects),
    inWords: formatSpan,
  },
  passes: {
    label: t('common.passes'),
    of: ({ passes }: Element) => passes,
    inWords: (passes: number | null) => formatNumber(passes ?? 0),
  },
  rework: {
    label: t('insight.reworkRate'),
    of: ({ reworkRate }: Element) => reworkRate,
    inWords: (rate: number | null) => `${Math.round((rate ?? 0) * 100)}%`,
  },
}));
export type Measure = keyof typeof MEASURES.value;

/** A sub-process has its steps' time too, so it gets a figure but no colour. */
export function heatMarks(elements: Element[], measure: Measure): Decoration[] {
  const { of, inWords } = MEASURES.value[measure];
  const size = (each: Element) => of(each) ?? 0;
  const most = Math.max(0, ...elements.filter((each) => !each.isGroup).map(size));
  return elements.map((each) => {
    const heat = each.isGroup || !most ? 0 : Math.ceil((HEATS * size(each)) / most);
    return {
      elementId: each.elementId,
      classes: heat ? ['tinted', 'heat', `heat-${heat}`] : [],
      badge: { text: inWords(of(each)) },
    };
  });
}
