import { editable, fromTyped, readableSoFar, toTyped } from '../../../ui/common/variables.js';

const list = (value) => ({ name: 'parts', type: 'list', value });

test('a list is typed one item to a line, and a code stays text', () => {
  const typed = new Map([['parts', ' oak, dry \r\n\n12\n007\n']]);
  expect(fromTyped([list(null)], typed)).toEqual({ parts: ['oak, dry', 12, '007'] });
  expect(fromTyped([list(['a'])], new Map([['parts', '']]))).toEqual({ parts: [] });
});

test('a list that wasn’t touched isn’t sent, and one of objects has no field', () => {
  const variables = [list(['12', true])];
  expect(fromTyped(variables, toTyped(variables))).toEqual({});
  expect(editable([...variables, list([{ id: 1 }])])).toEqual(variables);
});

test('a half-typed number is left out of what a form reads', () => {
  const variables = ['a', 'b'].map((name) => ({ name, type: 'number' }));
  expect(readableSoFar(variables, new Map(Object.entries({ a: '3*', b: '2' })))).toEqual({ b: 2 });
});
