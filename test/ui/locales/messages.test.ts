import en from '../../../ui/locales/en/index.js';
import { i18n, t } from '../../../ui/locales/i18n.js';
import it from '../../../ui/locales/it/index.js';

const entriesOf = (messages) =>
  Object.entries(messages).flatMap(([feature, texts]) =>
    Object.entries(texts).map(([name, text]) => [`${feature}.${name}`, text]),
  );
const namesIn = (text) => [...text.matchAll(/{(\w+)}/g)].map(([, name]) => name).sort();

test('both languages have the same keys, plural forms and placeholders', () => {
  const shapeOf = (messages) =>
    Object.fromEntries(
      entriesOf(messages).map(([key, text]) => [key, text.split('|').map(namesIn)]),
    );
  expect(shapeOf(it)).toEqual(shapeOf(en));
});

test.each(Object.entries({ en, it }))(
  'every message in %s keeps users’ text as it is',
  (language, messages) => {
    i18n.global.setLocaleMessage(language, messages);
    i18n.global.locale.value = language;
    const typed = '<b>{a} | @:common.no $&';
    for (const [key, text] of entriesOf(messages)) {
      const values = Object.fromEntries(namesIn(text).map((name) => [name, typed]));
      expect(t(key, values)).toBe(text.split(' | ')[0].replace(/{\w+}/g, () => typed));
    }
  },
);
