import { LIMITS } from '../../../engine/limits.js';
import { variablesReadAfter } from '../../../engine/process/buttons.js';
import * as d from '../../support/diagram.js';
import { Instance } from '../../support/instance.js';

const between = (activity) => [
  ...[d.start(), ...d.steps('Before', 'After'), activity, d.xor('x'), d.end()],
  ...[...d.path('start', 'Before', 'X', 'After', 'x', 'end'), d.flow('x', 'Before')],
];
const marked = (marker) => d.element('userTask', 'X', { name: 'X' }, marker);
async function reaching(activity, variables = {}, ...called) {
  const xml = d.file(d.processXml('main', between(activity)), called);
  return (await Instance.start(xml, variables)).press('Before');
}
const refusal = (code) => ({ data: { code } });

describe('a multi-instance activity', () => {
  test('in parallel, it opens every item and collects their results in order', async () => {
    const results = { 'espalier:results': 'votes', 'espalier:result': 'item + ":" + vote' };
    const instance = await reaching(marked(d.forEach('names', results)), {
      names: ['a', 'b', 'c'],
    });
    expect(instance.waits).toEqual(['X', 'X#1', 'X#2', 'X#3']);
    for (const id of ['X#3', 'X#1', 'X#2']) await instance.set({ vote: id }, id).press(id);
    expect(instance.waits).toEqual(['After']);
    expect(instance.variables.votes).toEqual(['a:X#1', 'b:X#2', 'c:X#3']);
  });

  test('in sequence, it keeps the list that it began with', async () => {
    const instance = await reaching(marked(d.forEach('names', { isSequential: true })), {
      names: [1, 2],
    });
    expect(instance.statuses).toMatchObject({ 'X#1': 'active/1', 'X#2': 'waiting/0' });
    await instance.set({ names: [1, 2, 3] }).press('X#1');
    expect((await instance.press('X#2')).waits).toEqual(['After']);
  });

  test.each([true, false])(
    'a completion condition ends it early (sequential: %s)',
    async (isSequential) => {
      const marker = d.forEach(
        '4',
        { isSequential },
        'nrOfCompletedInstances / nrOfInstances >= 0.5',
      );
      const instance = await reaching(marked(marker));
      await instance.press('X#1');
      await instance.press('X#2');
      expect(instance.waits).toEqual(['After']);
      expect(instance.statuses).toMatchObject({
        X: 'done/1',
        'X#4': `skipped/${isSequential ? 0 : 1}`,
      });
    },
  );

  test('a sub-process over an empty list completes at once', async () => {
    const instance = await reaching(d.sub('X', d.forEach('list'), d.step('Inner')), { list: [] });
    expect(instance.statuses).toEqual({ Before: 'done/1', X: 'done/1', After: 'active/1' });
  });

  test('a later pass reuses the items’ tasks, adds what it lacks and skips the surplus', async () => {
    const instance = await reaching(marked(d.forEach('count')), { count: 2 });
    const again = async (count) => {
      for (const id of instance.waits.filter((each) => each.includes('#')))
        await instance.press(id);
      await instance.press('After', 'x_Before');
      return (await instance.set({ count }).press('Before')).statuses;
    };
    expect(await again(3)).toMatchObject({ 'X#1': 'active/2', 'X#3': 'active/1' });
    expect(await again(1)).toMatchObject({
      'X#1': 'active/3',
      'X#2': 'skipped/2',
      'X#3': 'skipped/1',
    });
  });

  test('each item’s conditions see its own item and its own answers', async () => {
    const inner = [
      ...[...d.steps('Look', 'Judge', 'Mend'), d.xor('g'), d.end('fine')],
      ...[
        ...d.path('Look', 'Judge', 'g'),
        d.flow('g', 'Mend', { when: 'size > item' }),
        d.flow('g', 'fine'),
      ],
    ];
    const instance = await reaching(d.sub('X', d.forEach('[5, 6]'), inner));
    await instance.set({ size: 9 }, 'X#1/Look').press('X#1/Look');
    await instance.set({ size: 1 }, 'X#2/Look').press('X#2/Look');
    for (const id of ['X#1/Judge', 'X#2/Judge']) await instance.press(id);
    expect(instance.waits).toEqual(['X', 'X#1', 'X#1/Mend']);
  });

  test.each([true, false])(
    'an item is asked for its result, and sees no other’s answer (sequential: %s)',
    async (isSequential) => {
      const marker = d.forEach(
        '2',
        { isSequential, 'espalier:results': 'votes', 'espalier:result': 'vote' },
        'veto',
      );
      const instance = await reaching(marked(marker), { veto: false });
      expect(variablesReadAfter(instance.model, 'X#1').map(({ name }) => name)).toEqual([
        'vote',
        'veto',
      ]);
      await instance.set({ vote: 'yes' }, 'X#1').press('X#1');
      expect((await instance.press('X#2')).variables).toMatchObject({
        votes: ['yes', null],
        vote: 'yes',
      });
    },
  );

  test('the step before it asks for its list, and is refused without one or with too long a one', async () => {
    const activity = marked(d.forEach('names'));
    const { model } = await Instance.start(d.diagram(between(activity)));
    expect(variablesReadAfter(model, 'Before')).toEqual([{ name: 'names', type: 'list' }]);
    await expect(reaching(activity)).rejects.toMatchObject(refusal('not_a_list'));
    const most = LIMITS.multiInstanceItems;
    await expect(reaching(activity, { names: most + 1 })).rejects.toMatchObject(
      refusal('too_many_items'),
    );
    expect((await reaching(activity, { names: most })).waits).toHaveLength(most + 1);
    const names = Array.from({ length: LIMITS.runningElements / most - 1 }, (_, at) => `s${at}`);
    const large = d.sub('X', d.forEach(`${most}`), d.steps(...names));
    await expect(reaching(large)).rejects.toMatchObject(refusal('process_too_large'));
  });
});

describe('a call activity', () => {
  const review = (...more) =>
    d.processXml('review', d.start('s'), d.step('Read'), d.path('s', 'Read'), ...more);

  test('holds the called process’s steps, with inputs of its own and outputs for the caller', async () => {
    const mappings =
      d.extensions('input', { part: 'whole / 2' }) +
      d.extensions('output', { left: 'part - used' });
    const instance = await reaching(d.call('X', 'review', mappings), { whole: 10 }, review());
    expect(instance.waits).toEqual(['X', 'X/Read']);
    await instance.set({ used: 1 }, 'X/Read').press('X/Read');
    expect(instance.variables).toEqual({ whole: 10, used: 1, left: 4 });
    await instance.press('After', 'x_Before');
    expect(instance.statuses).toMatchObject({ X: 'waiting/1', 'X/Read': 'waiting/1' });
  });

  test('an input stays its own when a step sets it, until an output hands it over', async () => {
    const mappings = d.extensions('input', { a: '1', b: '1' }) + d.extensions('output', { b: 'b' });
    const instance = await reaching(d.call('X', 'review', mappings), { a: 100, b: 100 }, review());
    await instance.set({ a: 2, b: 2 }, 'X/Read').press('X/Read');
    expect(instance.variables).toEqual({ a: 100, b: 2 });
  });

  test('its terminate event ends only the call', async () => {
    const called = review(d.step('Other'), d.terminate('t'), d.path('s', 'Other', 't'));
    const instance = await reaching(d.call('X', 'review'), {}, called);
    await instance.press('X/Other');
    expect(instance.statuses).toMatchObject({
      X: 'done/1',
      'X/Read': 'skipped/1',
      After: 'active/1',
    });
  });

  test('it can have items; it is a step if nothing has its key; and it can’t call itself', async () => {
    const many = await reaching(d.call('X', 'review', d.forEach('2')), {}, review());
    expect(many.waits).toEqual(['X', 'X#1', 'X#1/Read', 'X#2', 'X#2/Read']);
    expect((await (await reaching(d.call('X', 'unknown'))).press('X')).waits).toEqual(['After']);
    const endless = review(d.call('Self', 'review'), d.path('Read', 'Self'));
    await expect(reaching(d.call('X', 'review'), {}, endless)).rejects.toMatchObject(
      refusal('endless_calls'),
    );
  });
});

describe('a loop marker', () => {
  const looping = (more, feel = '') =>
    marked(
      d.element(
        'standardLoopCharacteristics',
        'loop',
        more,
        feel && `<loopCondition>${feel}</loopCondition>`,
      ),
    );
  async function turnsOf(instance) {
    let turns = 0;
    for (; instance.waits.includes('X'); turns++) await instance.press('X');
    return turns;
  }

  test.each([
    [{}, 'loopCounter &lt; 3', 3],
    [{ loopMaximum: 2 }, 'true', 2],
    [{}, 'false', 1],
    [{ testBefore: true }, 'false', 0],
    [{ testBefore: true }, 'loopCounter &lt; 2', 2],
  ])('%j while %s runs %i times, on each pass', async (more, feel, turns) => {
    const instance = await reaching(looping(more, feel));
    expect(await turnsOf(instance)).toBe(turns);
    await instance.press('After', 'x_Before');
    expect(await turnsOf(await instance.press('Before'))).toBe(turns);
  });

  test('without a condition a person repeats it, up to its maximum', async () => {
    const instance = await reaching(looping({ loopMaximum: 2 }));
    expect((await instance.press('X', 'X~again')).statuses.X).toBe('active/2');
    await expect(instance.press('X', 'X~again')).rejects.toMatchObject(refusal('loop_exhausted'));
    expect((await instance.press('X', 'X~leave')).waits).toEqual(['After']);
  });
});
