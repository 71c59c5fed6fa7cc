import * as d from '../support/diagram.js';

const LOOP_AND_JOIN = d.diagram(
  [d.start(), d.step('Draft'), d.step('Left'), d.step('Right'), d.step('Review'), d.end()],
  '<parallelGateway id="fork"/><parallelGateway id="join"/><exclusiveGateway id="verdict"/>',
  d.path('start', 'Draft', 'fork', 'Left', 'join', 'Review', 'verdict'),
  d.path('fork', 'Right', 'join'),
  '<sequenceFlow id="again" name="Again" sourceRef="verdict" targetRef="Draft"/>',
  '<sequenceFlow id="fine" name="Fine" sourceRef="verdict" targetRef="end"/>',
);

const TIMERS_AND_MESSAGE = d.diagram(
  [d.start(), d.and('fork'), d.timer('soon', 'PT20S'), d.timer('far', '2077-03-01T08:00:00Z')],
  [
    d.notice('intermediateCatchEvent', 'go', 'message', 'Sample go'),
    ...d.steps('Woken', 'Later', 'Told'),
  ],
  d.path('start', 'fork', 'soon', 'Woken'),
  [...d.path('fork', 'far', 'Later'), ...d.path('fork', 'go', 'Told')],
);

const ITEMS_AND_INCIDENT = d.diagram(
  [d.start(), d.and('fork'), d.action('Call', 'http', { url: '=noSuchVariable' })],
  d.element('userTask', 'Each', { name: 'Each' }, d.forEach('parts')),
  [...d.path('start', 'fork', 'Call'), d.flow('fork', 'Each')],
);

/** In its second pass, with one token at the join and one at “Right”. */
export async function startLooping(admin, worker) {
  const assignees = { Worker: [worker.id] };
  const running = await admin.launch(LOOP_AND_JOIN, { start: '2077-03-01', assignees });
  for (const step of ['Draft', 'Left', 'Right']) await worker.press(running, step);
  await worker.press(running, 'Review', { outcome: 'again', comment: 'Once more' });
  for (const step of ['Draft', 'Left']) await worker.press(running, step);
  return running;
}

export const startFailing = (admin) =>
  admin.launch(ITEMS_AND_INCIDENT, { start: '2077-03-01', variables: { parts: ['a', 'b'] } });

/** Its first timer is still to fire at the backup, and overdue when that is restored. */
export const startTimed = (admin) => admin.launch(TIMERS_AND_MESSAGE);
