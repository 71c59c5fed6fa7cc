import { evaluate } from 'feelin';
import { FEEL_FUNCTIONS } from '../../../ui/modeller/controls/feel-functions.js';

test('the FEEL editor offers only functions that the engine has', () => {
  const names = FEEL_FUNCTIONS.map(({ name }) => name);
  expect(names).toContain('list contains');
  const missing = [...names, 'fromAi'].filter((name) =>
    evaluate(`${name}()`).warnings.some(({ type }) => type === 'NO_FUNCTION_FOUND'),
  );
  expect(missing).toEqual(['fromAi']);
});
