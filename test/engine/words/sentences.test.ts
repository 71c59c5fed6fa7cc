import { readFileSync } from 'node:fs';
import composed from '../../../engine/words/it/composed.js';
import italian from '../../../engine/words/it/index.js';
import { faultOf, formsOf, namesIn } from '../../../engine/words/syntax.js';
import { translatorOf } from '../../../engine/words/translator.js';
import { sourceSentences } from './source-sentences.js';

/** What only looks like a sentence: SQL, a file format's own words, what only the log or a terminal gets. */
const NOT_SENTENCES = JSON.parse(readFileSync('test/engine/words/not-sentences.json', 'utf8'));
const found = sourceSentences();

test('every sentence in the source is in engine/words/it/, or else in not-sentences.json', () => {
  const isListed = ({ sentence }) =>
    Object.hasOwn(italian, sentence) || NOT_SENTENCES.includes(sentence);
  expect(found.filter((each) => !isListed(each))).toEqual([]);
});

test('neither lists what the source no longer has', () => {
  const present = new Set([...found.map(({ sentence }) => sentence), ...Object.keys(composed)]);
  const listed = [...Object.keys(italian), ...NOT_SENTENCES];
  expect(listed.filter((sentence) => !present.has(sentence))).toEqual([]);
});

test('the Italian has the placeholders of the English', () => {
  expect(Object.entries(italian).filter(([en, it]) => faultOf(it, en, 'it'))).toEqual([]);
});

test('every sentence is found again once it has its values', () => {
  const { said } = translatorOf(italian, 'it');
  const filled = (label, names) =>
    formsOf(label)[0]
      .map((part) => (part.name ? `${names.indexOf(part.name) + 71}` : part))
      .join('');
  const misread = Object.entries(italian)
    // Values that touch can't be told apart.
    .filter(([en]) => !/\w\}\{\w/.test(en))
    .map(([en, it]) => [en, it].map((label) => filled(label, namesIn(formsOf(en)[0]))))
    .filter(([en, it]) => said(en) !== it);
  expect(misread).toEqual([]);
});
