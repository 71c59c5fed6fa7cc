import { computed } from 'vue';
import { createI18n, type MessageFunction } from 'vue-i18n';
import { formFor, formsOf } from '../../engine/words/syntax';
// In a build this is empty, and each screen brings the messages that it uses: see vite-plugin.js.
import english from './en';

type Messages = typeof english;
export type MessageKey = {
  [Feature in keyof Messages]: `${Feature}.${keyof Messages[Feature] & string}`;
}[keyof Messages];

/** The last fallback. `en` itself holds only what administrators have changed. */
const SHIPPED = 'en-x-shipped';

/** What vue-i18n gives a message. Its types leave out the last two, which make text or nodes. */
interface Context {
  named(name: string): unknown;
  interpolate(value: unknown): unknown;
  normalize(parts: unknown[]): unknown;
}

/** By the parser that the server checks labels with. It reads any text, so none breaks a screen. */
function compiled(labels: [key: string, label: string][], locale: string) {
  const messageOf =
    (label: string) =>
    ({ named, interpolate, normalize }: Context) => {
      const forms = formsOf(label);
      const parts = forms[formFor(Number(named('n') ?? 1), forms.length, locale)] ?? [];
      return normalize(
        parts.map((part) => (typeof part === 'string' ? part : interpolate(named(part.name)))),
      );
    };
  return Object.fromEntries(
    labels.map(([key, label]) => [key, messageOf(label) as unknown as MessageFunction]),
  );
}

export const i18n = createI18n({
  legacy: false,
  globalInjection: false,
  locale: 'en',
  fallbackLocale: ['en', SHIPPED],
  missingWarn: false,
  fallbackWarn: false,
  messageResolver: (messages, key) => (messages as Record<string, string>)[key] ?? null,
  messages: {} as Record<string, Record<string, MessageFunction>>,
});

export function addEnglish(feature: string, messages: Record<string, string>): void {
  const labels = Object.entries(messages).map(([name, text]): [string, string] => [
    `${feature}.${name}`,
    text,
  ]);
  i18n.global.mergeLocaleMessage(SHIPPED, compiled(labels, 'en'));
}

export const setMessages = (code: string, labels: Record<string, string>) =>
  i18n.global.setLocaleMessage(code, compiled(Object.entries(labels), code));

for (const [feature, messages] of Object.entries(english)) addEnglish(feature, messages);

/** The code of the language that the page speaks. */
export const language = computed(() => i18n.global.locale.value);

/** Reactive, so call it while rendering or in a `computed`. `count` picks between `one | many`. */
export const t = (key: MessageKey, values: Record<string, unknown> = {}, count = 1): string =>
  i18n.global.t(key, { ...values, n: count });
