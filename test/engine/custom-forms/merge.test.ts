import { checkedCondition } from '../../../engine/custom-forms/design.js';
import { merged } from '../../../engine/custom-forms/merge.js';
import { field, read } from '../forms/sample-form.js';

const EMPTY = { data: {}, answers: [], earlier: [] };
const save = (fields, was, values, seen) => merged(read(fields).form, was, { values, seen }, {});
const wood = (...names) =>
  field('select', 'wood', { values: names.map((value) => ({ value, label: value })) });
const [note, size] = [field('textfield', 'site.note'), field('number', 'site.size')];
const brief = (answers) => answers.map((each) => `${each.field}=${each.value}`);

test('two people’s answers to different fields both stay, and to the same one collide', () => {
  const first = save([note, size], EMPTY, { site: { note: 'Hers' } }, {});
  const second = save([note, size], first, { site: { size: 3 } }, {});
  expect(second.data).toEqual({ site: { note: 'Hers', size: 3 } });
  const his = { site: { note: 'His' } };
  expect(() => save([note, size], second, his, {})).toThrow(/has changed “site.note”/);
  expect(save([note, size], second, his, second.data).data.site.note).toBe('His');
  expect(save([note, size], second, { site: { note: 'Hers' } }, {})).toEqual(second);
});

test('an answer outlives its field and its option, and comes back with its field', () => {
  const first = save([note, wood('oak')], EMPTY, { site: { note: 'Wet' }, wood: 'oak' });
  const second = save([size, wood('ash')], first, { site: { size: 3 } });
  expect(brief(second.answers)).toEqual(['site.size=3']);
  expect(brief(second.earlier)).toEqual(['site.note=Wet', 'wood=oak']);
  const third = save([note, size, wood('ash')], second, { wood: 'ash' });
  expect(brief(third.answers)).toEqual(['site.note=Wet', 'site.size=3', 'wood=ash']);
  expect(third.earlier).toEqual([]);
});

test('an answer outlives a change of its field’s type, but not being cleared', () => {
  const first = save([note], EMPTY, { site: { note: 'Wet' } });
  expect(brief(save([field('number', 'site.note')], first, {}).earlier)).toEqual(['site.note=Wet']);
  expect(save([note], first, { site: { note: '' } })).toMatchObject({ answers: [], earlier: [] });
});

test('answers are checked', () => {
  expect(() => save([wood('oak')], EMPTY, { wood: 'pine' })).toThrow(/“wood”/);
  expect(() => save([note], EMPTY, { other: 1 })).toThrow(/no such field/);
});

test.each([
  ['isProject and', /can’t be read/],
  ['days + 1', /can’t be read/],
  ['status = active', /no fact “active”/],
  ['jobTitle = "Joiner"', /A task has no fact “jobTitle”/],
])('the condition %s is refused', (text, why) => {
  expect(() => checkedCondition(text, 'task')).toThrow(why);
});
