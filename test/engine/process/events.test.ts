import * as d from '../../support/diagram.js';
import { Instance } from '../../support/instance.js';

const CATCH = 'intermediateCatchEvent';
const THROW = 'intermediateThrowEvent';
const withCodes = (...content) =>
  d.file(
    ['a', 'b'].flatMap((code) => [
      d.element('error', `error-${code}`, { errorCode: code }),
      d.element('escalation', `escalation-${code}`, { escalationCode: code }),
    ]),
    d.processXml('p', ...content),
  );
const coded = (tag, id, type, code, more = {}) =>
  d.event(tag, id, type, code ? { [`${type}Ref`]: `${type}-${code}` } : {}, more);
const on = (attachedToRef, cancelActivity = true) => ({ attachedToRef, cancelActivity });
const failing = (id, code, type = 'error') =>
  d.sub(
    id,
    d.step(`${id}1`),
    coded('endEvent', `${id}end`, type, code),
    d.path(`${id}1`, `${id}end`),
  );
const kinds = (instance) => instance.happened.map(({ type }) => type);

describe('an event-based gateway', () => {
  const xml = d.diagram(
    d.start(),
    d.steps('Ask', 'Thank'),
    d.element('eventBasedGateway', 'race'),
    d.element('receiveTask', 'Answer'),
    d.timer('week', 'P7D'),
    d.path('start', 'Ask', 'race', 'Answer', 'Thank'),
    d.path('race', 'week', 'Ask'),
  );

  test('loses all its arms when one’s token is moved', async () => {
    const instance = await (await Instance.start(xml)).press('Ask');
    await instance.apply({ type: 'move', from: ['Answer'], to: ['Thank'] });
    expect(instance.waits).toEqual(['Thank']);
  });

  test('takes the first event and withdraws the others, also round a loop', async () => {
    const instance = await Instance.start(xml);
    await instance.press('Ask');
    expect(instance.waits).toEqual(['Answer', 'week']);
    await instance.fire('week');
    expect(instance.statuses).toEqual({ Ask: 'active/2', Answer: 'waiting/1', Thank: 'waiting/0' });
    await instance.press('Ask');
    await instance.fire('Answer');
    expect(instance.waits).toEqual(['Thank']);
  });
});

describe('errors', () => {
  test('the nearest boundary catches one, and a sibling’s never does', async () => {
    const instance = await Instance.start(
      withCodes(
        d.start(),
        d.and('fork'),
        failing('S', 'a'),
        failing('T', 'a'),
        coded('boundaryEvent', 'anyS', 'error', '', on('S')),
        coded('boundaryEvent', 'aS', 'error', 'a', on('S')),
        coded('boundaryEvent', 'anyT', 'error', '', on('T')),
        d.steps('Named', 'Any', 'Other'),
        d.path('start', 'fork', 'S'),
        [
          d.path('fork', 'T'),
          d.path('aS', 'Named'),
          d.path('anyS', 'Any'),
          d.path('anyT', 'Other'),
        ].flat(),
      ),
    );
    await instance.press('S1');
    expect(instance.statuses).toMatchObject({
      ...{ S: 'failed/1', S1: 'done/1', Named: 'active/1' },
      ...{ Any: 'skipped/0', T: 'active/1', Other: 'waiting/0' },
    });
  });

  test('one that nothing catches ends the process, and cuts off the rest', async () => {
    const instance = await Instance.start(
      withCodes(
        d.start(),
        failing('S', 'a'),
        coded('boundaryEvent', 'b', 'error', 'b', on('S')),
        d.steps('Beside', 'After'),
        [d.path('start', 'S', 'After'), d.path('start', 'Beside')].flat(),
      ),
    );
    await instance.press('S1');
    expect(instance.ended).toBe(true);
    expect(kinds(instance)).toContain('failed');
    expect(instance.statuses).toEqual({
      S: 'failed/1',
      S1: 'done/1',
      After: 'skipped/0',
      Beside: 'skipped/1',
    });
  });

  test('an inclusive join fires when its other branch leaves through an error boundary', async () => {
    const instance = await Instance.start(
      withCodes(
        [d.start(), d.and('fork'), d.or('join'), d.end(), ...d.steps('A', 'After')],
        failing('S', 'a'),
        coded('boundaryEvent', 'b', 'error', 'a', on('S')),
        [
          d.path('start', 'fork', 'A', 'join', 'After'),
          d.path('fork', 'S', 'join'),
          d.path('b', 'end'),
        ].flat(),
      ),
    );
    await instance.press('A');
    expect(instance.statuses.After).toBe('waiting/0');
    await instance.press('S1');
    expect(instance.waits).toEqual(['After']);
  });
});

test.each([
  [true, { S: 'failed/1', After: 'skipped/0', Boss: 'active/1' }],
  [false, { S: 'done/1', After: 'active/1', Boss: 'active/1' }],
])('an escalation boundary that interrupts: %s', async (interrupts, statuses) => {
  const instance = await Instance.start(
    withCodes(
      [d.start(), failing('S', 'a', 'escalation'), ...d.steps('After', 'Boss')],
      coded('boundaryEvent', 'b', 'escalation', 'a', on('S', interrupts)),
      [d.path('start', 'S', 'After'), d.path('b', 'Boss')].flat(),
    ),
  );
  await instance.press('S1');
  expect(instance.statuses).toMatchObject(statuses);
});

describe('an event sub-process', () => {
  const withHandler = (isInterrupting, ...inside) =>
    d.diagram(
      [d.start(), ...d.steps('A', 'B'), ...d.path('start', 'A', 'B')],
      d.handler(
        'H',
        d.notice('startEvent', 'call', 'message', 'Call', { isInterrupting }),
        inside.flat(),
      ),
    );
  const answering = [d.step('Answer'), ...d.path('call', 'Answer')];

  test('runs beside its scope once for each message, and is skipped if none comes', async () => {
    const instance = await Instance.start(withHandler(false, answering));
    expect(instance.statuses).toMatchObject({ A: 'active/1', H: 'waiting/0', Answer: 'waiting/0' });
    await instance.fire('call');
    await instance.fire('call');
    await instance.press('Answer');
    expect(instance.statuses).toMatchObject({ A: 'active/1', H: 'active/2', Answer: 'active/2' });
    for (const id of ['A', 'B']) await instance.press(id);
    expect(instance.ended).toBe(false);
    expect((await instance.press('Answer')).ended).toBe(true);

    const quiet = await Instance.start(withHandler(false, answering));
    for (const id of ['A', 'B']) await quiet.press(id);
    expect(quiet.statuses).toMatchObject({ H: 'skipped/0', Answer: 'skipped/0' });
    expect(quiet.waits).toEqual([]);
  });

  test('one that interrupts replaces all else in its scope, and listens no more', async () => {
    const instance = await Instance.start(withHandler(true, answering));
    await instance.fire('call');
    expect(instance.statuses).toEqual({
      A: 'failed/1',
      B: 'skipped/0',
      H: 'active/1',
      Answer: 'active/1',
    });
    expect(instance.waits).toEqual(['Answer', 'H']);
    expect((await instance.press('Answer')).ended).toBe(true);
    const brief = await Instance.start(withHandler(true, d.end(), d.path('call', 'end')));
    expect((await brief.fire('call')).ended).toBe(true);
  });

  test('in a sub-process it catches an error, and the process goes on after that', async () => {
    const inner = [
      ...[d.step('A'), coded('endEvent', 'e', 'error', 'a'), ...d.path('A', 'e')],
      d.handler('H', coded('startEvent', 's', 'error', ''), d.step('Mend'), d.path('s', 'Mend')),
    ];
    const instance = await Instance.start(
      withCodes(d.start(), d.sub('S', inner), d.step('After'), d.path('start', 'S', 'After')),
    );
    await instance.press('A');
    await instance.press('Mend');
    expect(instance.statuses).toMatchObject({ S: 'done/1', H: 'done/1', After: 'active/1' });
  });
});

test('a signal reaches every event that waits for it, and goes out as well', async () => {
  const instance = await Instance.start(
    d.diagram(
      [d.start(), ...d.steps('Go', 'A', 'B', 'Work')],
      d.notice(THROW, 'shout', 'signal', 'Now'),
      d.notice(CATCH, 'hear', 'signal', 'Now'),
      d.notice('boundaryEvent', 'stop', 'signal', 'Now', on('Work')),
      d.path('start', 'Go', 'shout'),
      [d.path('start', 'hear', 'A'), d.path('start', 'Work'), d.path('stop', 'B')].flat(),
    ),
  );
  await instance.press('Go');
  expect(instance.waits).toEqual(['A', 'B']);
  expect(kinds(instance)).toContain('sent');
});

test('a link can be taken again and again, and rewinds as a flow would', async () => {
  const instance = await Instance.start(
    d.diagram(
      [d.start(), d.xor('x'), d.end(), ...d.steps('A', 'B')],
      d.event(THROW, 'out', 'link', { name: 'Again' }),
      d.event(CATCH, 'in', 'link', { name: 'again' }),
      [d.path('start', 'A', 'B', 'x', 'end'), d.path('x', 'out'), d.path('in', 'A')].flat(),
    ),
  );
  for (const pass of [2, 3, 4]) {
    await instance.press('A');
    await instance.press('B', 'x_out');
    expect(instance.statuses).toEqual({ A: `active/${pass}`, B: `waiting/${pass - 1}` });
  }
});

test('a conditional event fires each time that its condition comes to hold', async () => {
  const when = (tag, id, feel, more = {}) =>
    d.event(tag, id, 'conditional', {}, more, d.condition(feel));
  const instance = await Instance.start(
    d.diagram(
      [d.start(), when(CATCH, 'ready', 'cost > 0'), ...d.steps('Work', 'Warn')],
      when('boundaryEvent', 'dear', 'cost > 10', on('Work', false)),
      [d.path('start', 'ready', 'Work'), d.path('dear', 'Warn')].flat(),
    ),
  );
  const passesAfter = async (cost) => {
    await instance.set({ cost }).apply({ type: 'recheck' });
    if (instance.waits.includes('Warn')) await instance.press('Warn');
    return `${instance.statuses.Work} ${instance.statuses.Warn.at(-1)}`;
  };
  const seen = [];
  for (const cost of [0, 5, 11, 12, 3, 20]) seen.push(await passesAfter(cost));
  expect(seen).toEqual(['waiting/0 0', ...[0, 1, 1, 1, 2].map((count) => `active/1 ${count}`)]);
});

describe('an event sub-process that doesn’t interrupt', () => {
  const withHandler = (...inside) =>
    d.diagram(
      [d.start(), d.step('A'), ...d.path('start', 'A')],
      d.handler(
        'H',
        d.notice('startEvent', 'call', 'message', 'Call', { isInterrupting: false }),
        inside.flat(),
      ),
    );

  test('has every queued turn, also after the rest of its scope has ended', async () => {
    const instance = await Instance.start(withHandler(d.step('Answer'), d.path('call', 'Answer')));
    for (let count = 0; count < 5; count++) await instance.fire('call');
    await instance.press('A');
    while (!instance.ended) await instance.press('Answer');
    expect(instance.statuses.Answer).toBe('done/5');
  });

  test('lets a queued turn in when its token is moved away', async () => {
    const instance = await Instance.start(withHandler(d.step('Answer'), d.path('call', 'Answer')));
    for (let count = 0; count < 2; count++) await instance.fire('call');
    await instance.apply({ type: 'move', from: ['Answer'], to: ['A'] });
    expect(instance.statuses).toEqual({ A: 'active/2', H: 'active/2', Answer: 'active/2' });
  });

  test('is no hope for a join inside it, which ends when its other branch has left', async () => {
    const instance = await Instance.start(
      withHandler(
        [d.and('fork'), d.and('join'), d.xor('x'), d.end(), ...d.steps('N', 'O')],
        [
          ...d.path('call', 'fork', 'N', 'join'),
          ...d.path('fork', 'O', 'x', 'join'),
          d.flow('x', 'end'),
        ],
      ),
    );
    await instance.fire('call');
    await expect(
      instance.apply({ type: 'move', from: ['N', 'O'], to: ['N'] }),
    ).rejects.toMatchObject({ data: { code: 'would_hang' } });
    for (const press of [['N'], ['O', 'x_end'], ['A']]) await instance.press(...press);
    expect(instance.ended).toBe(true);
  });
});

test('a send task throws its message when it is done, and a signal can stay in its process', async () => {
  const instance = await Instance.start(
    d.file(
      d.element('message', 'paid', { name: 'Paid' }),
      d.element('signal', 'own', {
        'xmlns:f': 'http://flowable.org/bpmn',
        'f:scope': 'processInstance',
      }),
      d.processXml(
        'p',
        [
          d.start(),
          d.element('sendTask', 'Send', { messageRef: 'paid' }),
          d.element('receiveTask', 'Get', { messageRef: 'paid' }),
        ],
        d.event('endEvent', 'end', 'signal', { signalRef: 'own' }),
        [...d.path('start', 'Send', 'end'), ...d.path('start', 'Get')],
      ),
    ),
  );
  expect((await instance.press('Send')).statuses).toEqual({ Send: 'done/1', Get: 'done/1' });
  expect(kinds(instance)).not.toContain('sent');
});
