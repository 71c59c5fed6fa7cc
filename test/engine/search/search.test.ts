import { excerptOf } from '../../../engine/search/rank.js';
import { readQuery } from '../../../engine/search/read-query.js';
import { referencesIn, referenceTo } from '../../../engine/search/references.js';
import { isWithinSlips, oneSlipFrom } from '../../../engine/search/typos.js';
import { renderMarkdown } from '../../../ui/common/markdown.js';

test('a prefix narrows, an unknown one is a word, and an open quote runs to the end', () => {
  expect(readQuery(' I: oak "dry top')).toMatchObject({
    type: 'issue',
    parts: [{ isExact: false }, { text: 'dry top', isExact: true }],
  });
  expect(readQuery('x:y')).toMatchObject({ type: undefined, text: 'x:y' });
});

test('a slip is a letter missing, added, changed or swapped', () => {
  const near = oneSlipFrom('tabel');
  expect(near).toEqual(expect.arrayContaining(['table', 'label', 'tael', 'tabels']));
  expect(near.every((word) => isWithinSlips('tabel', word, 1))).toBe(true);
  expect([1, 2].map((n) => isWithinSlips('warehuose', 'warehouses', n))).toEqual([false, true]);
});

test('an excerpt is around the first word found, whatever its accents', () => {
  const text = `${'Early words. '.repeat(20)}The CAFÉ opens. ${'Late words. '.repeat(20)}`;
  expect(excerptOf(text, ['cafe'])).toMatch(/^…\w.{20,40}CAFÉ opens.*…$/);
  expect(excerptOf(text, ['bar'])).toBe('');
});

test('references are told from other uses of #', () => {
  const text = 'See T#P1.2#, (I#7#) and T#Big one#. Not PORT#8#, C#, T#open and I#3#, or T# x#.';
  expect(referencesIn(text)).toEqual(['T#P1.2#', 'I#7#', 'T#Big one#', 'I#3#']);
  expect(referenceTo({ type: 'task', id: 'ab', code: 'No #1' })).toBe('T#ab#');
  expect(referenceTo({ type: 'document', id: 'ab', code: null })).toBeUndefined();
});

test('a known reference becomes a link with a title that stays text, but not in code or a link', () => {
  const targets = new Map([['I#7#', { code: '#7', title: '<b>Leak', path: '/issues/x' }]]);
  expect(renderMarkdown('I#7# I#8# `I#7#` [I#7#](/a)', targets)).toBe(
    '<p><a href="/issues/x" data-reference>#7 &lt;b&gt;Leak</a> I#8# <code>I#7#</code> <a href="/a">I#7#</a></p>\n',
  );
});
