import { faultOf, formFor, formsOf } from '../../../engine/words/syntax.js';

const TASKS = '{number} task of {name} | {number} tasks of {name}';

test('a label is read into forms, placeholders and signs', () => {
  expect(formsOf("a {'{'}b{'}'} {c} | d {'|'} @:e")).toEqual([
    ['a {b} ', { name: 'c' }],
    ['d | @:e'],
  ]);
});

test.each([
  ['{name}: eine Aufgabe | {name}: {number} Aufgaben', TASKS, 'de'],
  ['{name} {number}', TASKS, 'ja'],
  ['{number} a {name} | {number} b {name} | {number} c {name} | {number} d {name}', TASKS, 'pl'],
  ['<b>a@example.com</b> 100% $1', 'Save', 'de'],
])('%s fits', (label, english, language) => {
  expect(faultOf(label, english, language)).toBeUndefined();
});

test.each([
  ['Hallo { name }', 'Hello {name}', /brace/],
  ['Hallo {name', 'Hello {name}', /brace/],
  ['Hallo {nmae}', 'Hello {name}', /no placeholder “nmae”/],
  ['Hallo', 'Hello {name}', /“name” is missing/],
  ['a | b', 'Save', /no plural forms/],
  ['{number} {name} | {number}', TASKS, /“name” is missing/],
  ['{name} | {name}', TASKS, /“number” is missing/],
  ['{number} {name} |', TASKS, /empty/],
  ['{number} {name} | a {name} | b {name}', TASKS, /one or two/],
])('%s does not fit', (label, english, fault) => {
  expect(faultOf(label, english, 'de')).toMatch(fault);
});

test('a count picks its form by the language’s rules', () => {
  expect([0, 1, 1.5, 2, -1].map((count) => formFor(count, 2, 'en'))).toEqual([1, 0, 1, 1, 0]);
  expect([1, 2, 5, 22, 1.5].map((count) => formFor(count, 4, 'pl'))).toEqual([0, 1, 2, 1, 3]);
});
