import { arrange, pathTo } from '../../../ui/people/chart/tree.js';
import { dragged, squareOf } from '../../../ui/people/photo/crop.js';

const entry = (id, kind, parentId = null, managerId = null) => ({
  id,
  name: id,
  kind,
  parentId,
  managerId,
});
const entries = [
  entry('Ann', 'person', 'Firm'),
  entry('Ben', 'person', 'Paint', 'Ann'),
  entry('Cy', 'person', 'unseen', 'unseen'),
  entry('Firm', 'company'),
  entry('Paint', 'department', 'Firm', 'Ben'),
];
const drawn = (branches) =>
  branches
    .map(({ name, headcount, children }) =>
      children.length ? `${name}:${headcount} (${drawn(children)})` : name,
    )
    .join(' ');

test('the chart counts heads, and loses nobody whose place is out of sight', () => {
  const byDepartment = arrange(entries, 'department');
  expect(drawn(byDepartment)).toBe('Firm:2 (Paint:1 (Ben) Ann) In no department:1 (Cy)');
  expect(drawn(arrange(entries, 'manager'))).toBe('Ann:1 (Ben) Without a manager:1 (Cy)');
  expect(pathTo(byDepartment, 'Ben')).toEqual(['Firm', 'Paint', 'Ben']);
});

test('a crop follows the pointer, and stays inside the picture', () => {
  const size = { width: 400, height: 200 };
  const middle = { zoom: 1, across: 0.5, down: 0.5 };
  expect(squareOf(size, dragged(size, middle, 0.25, 0.25))).toEqual({ side: 200, x: 50, y: 0 });
  const far = dragged(size, { ...middle, zoom: 2 }, -9, 9);
  expect(squareOf(size, far)).toEqual({ side: 100, x: 300, y: 0 });
});
