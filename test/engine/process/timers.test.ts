import * as d from '../../support/diagram.js';
import { Instance } from '../../support/instance.js';

const on = (attachedToRef, cancelActivity) => ({ attachedToRef, cancelActivity });

describe('timers', () => {
  const reminded = (tag, value, more = {}) =>
    d.diagram(
      [d.start(), d.step('Work'), d.end(), ...d.path('start', 'Work')],
      d.event(
        'boundaryEvent',
        't',
        'timer',
        {},
        { ...on('Work', false), ...more },
        `<${tag}>${value}</${tag}>`,
      ),
      d.path('t', 'end'),
    );
  /** Fires it a minute late each time. It is Monday 1 March, 09:00. */
  async function dueTimes(xml, variables = {}) {
    const instance = await Instance.start(xml, variables);
    const times = [];
    while (instance.dueAt('t') && times.length < 4) {
      times.push(instance.dueAt('t').slice(8, 16));
      instance.now = new Date(Date.parse(instance.dueAt('t')) + 60_000);
      await instance.fire('t');
    }
    return times.join(' ');
  }
  const working = { 'espalier:workingDays': true };

  test.each([
    ['timeDuration', 'PT2H', {}, '01T11:00'],
    ['timeDuration', 'P6DT1H', working, '09T10:00'],
    ['timeDuration', '=wait', {}, '03T09:00'],
    ['timeDate', '=today() + duration("P3D")', {}, '04T00:00'],
    ['timeDate', '2020-01-01', {}, '01T09:00'],
    ['timeCycle', 'R2/PT1H', {}, '01T10:00 01T11:00'],
    ['timeCycle', 'R/P2D', {}, '03T09:00 05T09:00 07T09:00 09T09:00'],
    ['timeCycle', 'R/P2D', working, '03T09:00 05T09:00 09T09:00 11T09:00'],
    ['timeCycle', 'R2/2027-02-01T12:00/P1W', {}, '01T12:00 08T12:00'],
    ['timeCycle', 'R1/2027-03-02T09:00+01:00[Europe/Berlin]/P1D', {}, '02T08:00'],
    ['timeCycle', '0/15 * * * *', {}, '01T09:15 01T09:30 01T09:45 01T10:00'],
    ['timeCycle', '30 8 * * 2,5', {}, '02T08:30 05T08:30 09T08:30 12T08:30'],
  ])('%s %s %j is due on %s', async (tag, value, more, times) => {
    expect(await dueTimes(reminded(tag, value, more), { wait: 'P2D' })).toBe(times);
  });

  test('a cycle stops with its step, and one with no time waits for a person', async () => {
    const instance = await Instance.start(reminded('timeCycle', 'R/PT2S'));
    await instance.fire('t');
    expect((await instance.press('Work')).waits).toEqual([]);
    const timeless = await Instance.start(reminded('timeDuration', '=missing'));
    expect([timeless.dueAt('t'), timeless.happened.map(({ type }) => type)]).toEqual([
      null,
      ['timeless', 'opened'],
    ]);
  });
});

test('a timer and a key whose variables were missing are worked out once those are set', async () => {
  const instance = await Instance.start(
    d.diagram(
      [
        d.start(),
        d.timer('t', '=wait', 'timeDuration'),
        ...d.path('start', 't'),
        ...d.path('start', 'm'),
      ],
      d.notice('intermediateCatchEvent', 'm', 'message', 'Paid', {
        'espalier:correlationKey': 'order',
      }),
    ),
  );
  await instance.set({ wait: 'PT1H', order: 7 }).apply({ type: 'recheck' });
  expect(instance.state.waits).toMatchObject([
    { dueAt: '2027-03-01T10:00:00.000Z' },
    { correlationKey: '7' },
  ]);
});
