import fc from 'fast-check';
import { faultOf, formsOf, namesIn } from '../../../engine/words/syntax.js';
import en from '../../../ui/locales/en/index.js';
import { i18n, setMessages, t } from '../../../ui/locales/i18n.js';
import it from '../../../ui/locales/it/index.js';
import { SOURCES } from './sources.js';

const flat = (messages) =>
  Object.fromEntries(
    Object.entries(messages).flatMap(([feature, texts]) =>
      Object.entries(texts).map(([name, text]) => [`${feature}.${name}`, text]),
    ),
  );
const [english, italian] = [flat(en), flat(it)];

function speak(language, messages) {
  setMessages(language, messages);
  i18n.global.locale.value = language;
}

test('both languages have the same keys, plural forms and placeholders', () => {
  const shapeOf = (messages) =>
    Object.entries(messages).map(([key, text]) => [
      key,
      formsOf(text).map((parts) => namesIn(parts).sort()),
    ]);
  expect(Object.fromEntries(shapeOf(italian))).toEqual(Object.fromEntries(shapeOf(english)));
  expect(Object.keys(english).filter((key) => faultOf(italian[key], english[key], 'it'))).toEqual(
    [],
  );
});

test('every message is used', () => {
  const code = SOURCES.map((each) => each.code).join('\n');
  const named = new Set(code.match(/(?<=['"])\w+\.[\w-]+(?=['"])/g));
  const built = [...code.matchAll(/`(\w+\.\w*)\$\{[^}]*\}(\w*)`/g)];
  const isUsed = (key) =>
    named.has(key) || built.some(([, start, end]) => key.startsWith(start) && key.endsWith(end));
  expect(Object.keys(english).filter((key) => !isUsed(key))).toEqual([]);
});

test.each(Object.entries({ en: english, it: italian }))(
  'every message in %s keeps users’ text as it is',
  (language, messages) => {
    speak(language, messages);
    const typed = '<b>{a} | @:common.no $&';
    for (const [key, text] of Object.entries(messages)) {
      const [parts] = formsOf(text);
      const values = Object.fromEntries(namesIn(parts).map((name) => [name, typed]));
      expect(t(key, values)).toBe(parts.map((part) => (part.name ? typed : part)).join(''));
    }
  },
);

test('a label that a language lacks is the changed English, or else the shipped', () => {
  speak('en', { 'common.save': 'Keep' });
  speak('pl', { 'common.daysLater': '{number} a | {number} b | {number} c | {number} d' });
  expect([t('common.save'), t('common.cancel')]).toEqual(['Keep', 'Cancel']);
  expect([
    t('common.daysLater', { number: 5 }, 5),
    t('common.daysEarlier', { number: 5 }, 5),
  ]).toEqual(['5 c', '5 days earlier']);
});

test('no label, however wrong, breaks a screen', () => {
  const piece = fc.constantFrom('{', '}', '|', '@:', "'", '{a}', '%', '\n', 'x');
  fc.assert(
    fc.property(fc.array(piece), fc.double(), (pieces, count) => {
      speak('de', { 'common.save': `Label${pieces.join('')}` });
      expect(t('common.save', {}, count)).toEqual(expect.any(String));
      expect(t('common.save')).toMatch(/^Label/);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) },
  );
});
