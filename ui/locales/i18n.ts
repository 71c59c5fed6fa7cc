import { createI18n } from 'vue-i18n';
import en from './en';

type Messages = typeof en;
export type MessageKey = {
  [Feature in keyof Messages]: `${Feature}.${keyof Messages[Feature] & string}`;
}[keyof Messages];

export type Language = 'en' | 'it';

export const i18n = createI18n({
  legacy: false,
  globalInjection: false,
  locale: 'en' as Language,
  fallbackLocale: 'en',
  messages: { en } as Record<Language, Messages>,
});

/** Reactive, so call it while rendering or in a `computed`. `count` picks between `one | many`. */
export const t = (key: MessageKey, values: Record<string, unknown> = {}, count = 1): string =>
  i18n.global.t(key, values, count);
