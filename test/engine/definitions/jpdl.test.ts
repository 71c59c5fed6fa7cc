import { readFileSync } from 'node:fs';
import { LIMITS } from '../../../engine/limits.js';
import { outcomesOf } from '../../../engine/process/buttons.js';
import { valueOf } from '../../../engine/process/feel.js';
import { compiled, Instance, modelOf } from '../../support/instance.js';

const leave = readFileSync('test/fixtures/jpdl/leave.xml', 'utf8');
/** Each way is `target`, or `name>target`. */
const ways = (...all) =>
  all
    .map((way) => way.split('>').reverse())
    .map(([to, name = '']) => `<transition name="${name}" to="${to}"/>`)
    .join('');
const node = (tag, name, content = '', more = '') =>
  `<${tag} name="${name}" ${more}>${content}</${tag}>`;
const task = (name, ...all) => node('task-node', name, `<task/>${ways(...all)}`);
const jpdl = (first, ...nodes) =>
  node(
    'process-definition',
    'sample',
    node('start-state', 'start', ways(first)) + nodes.join('\n') + node('end-state', 'end'),
  );
const messages = (xml) => compiled(xml).warnings.map(({ message }) => message);
const press = (instance, id, label) =>
  label
    ? instance.press(id, outcomesOf(instance.model, id).find((each) => each.label === label).id)
    : instance.press(id);

test('swimlanes, tasks, descriptions and controllers become steps with their settings', () => {
  const { key, name, nodes } = modelOf(leave);
  const byId = Object.fromEntries(nodes.map((each) => [each.id, each]));
  expect([key, name]).toEqual(['Conge-request', 'Congé request']);
  expect(byId.Ask).toMatchObject({
    task: { role: 'employee', assignees: ['starter'] },
    form: {
      components: [
        { key: 'days', type: 'number', label: 'Days away', validate: { required: true } },
      ],
    },
  });
  expect(byId.Revision.task).toMatchObject({
    role: 'manager',
    assignees: ['ada', 'ben'],
    signers: 'all',
    duration: 10,
    estimateMinutes: 410,
    description: 'Mind the rota.\n\n- Check the rota\n- Check the balance',
  });
  expect([byId.Book.task.role, byId.Confirm.task.assignees]).toEqual([null, ['starter']]);
  expect(messages(leave)).toEqual([
    '“Book” has the Java class org.example.BookLeave, which Espalier doesn’t run.',
    expect.stringContaining('becomes a step for a person'),
  ]);
});

test('what is stored is BPMN with a layout, which reads as the same process', () => {
  const { xml, models } = compiled(leave);
  expect(xml).toContain('BPMNShape');
  expect(compiled(xml).models).toEqual(models);
});

test('conditions decide, named transitions are buttons, and a timer takes its transition', async () => {
  const asked = async (days) => press(await Instance.start(leave, { days }), 'Ask');
  expect((await asked(3)).waits).toEqual(['Book']);
  expect((await press(await asked(11), 'Revision', 'refuse')).ended).toBe(true);
  expect((await (await asked(11)).fire('Revision_timer')).waits).toEqual(['Book']);
});

test.each([
  ['expression="#{way}"', '', { way: 'right' }, 'B'],
  ['expression="#{way}"', '', {}, 'which_ask'],
  [`expression="#{n > 1 ? 'left' : 'right'}"`, '', { n: 2 }, 'A'],
  ['expression="right"', '', {}, 'B'],
  ['expression="#{rules.pick()}"', '', {}, 'which'],
  ['', '<handler class="org.example.Pick"/>', {}, 'which'],
])('a decision with %s%s and %j goes to %s', async (more, handler, variables, waits) => {
  const xml = jpdl(
    'which',
    node('decision', 'which', handler + ways('left>A', 'right>B'), more),
    task('A', 'end'),
    task('B', 'end'),
  );
  expect((await Instance.start(xml, variables)).waits).toEqual([waits]);
});

test('a condition may be a comparison in BeanShell', async () => {
  const condition = '<condition>executionContext.getVariable("n") == 2;</condition>';
  const which = node(
    'decision',
    'which',
    `${ways('end')}<transition to="A">${condition}</transition>`,
  );
  expect((await Instance.start(jpdl('which', which, task('A', 'end')), { n: 2 })).waits).toEqual([
    'A',
  ]);
});

describe('a join', () => {
  const forked = (...fromA) =>
    jpdl(
      'fork',
      node('fork', 'fork', ways('A', 'B')),
      task('A', ...fromA),
      task('B', 'join'),
      task('More', 'join'),
      node('join', 'join', ways('C')),
      task('C', 'done>end', 'again>fork'),
      node('end-state', 'all', '', 'end-complete-process="true"'),
    );

  test.each([
    ['parallel', ['go>More', 'also>More'], 'go', ['More']],
    ['inclusive', ['go>More', 'skip>join'], 'skip', ['C']],
    ['inclusive', ['go>More', 'drop>end'], 'drop', ['C']],
    ['inclusive', ['go>More', 'stop>all'], 'stop', []],
  ])('is %s after %j, and %s leads to %j', async (kind, fromA, button, waits) => {
    const instance = await Instance.start(forked(...fromA));
    expect(instance.model.nodes.find(({ id }) => id === 'join').kind).toBe(kind);
    await press(await press(instance, 'B'), 'A', button);
    expect(instance.waits).toEqual(waits);
  });

  test('is reached again after a return to its fork', async () => {
    const instance = await Instance.start(forked('join'));
    for (const [id, label] of [['A'], ['B'], ['C', 'again']]) await press(instance, id, label);
    expect(instance.waits).toEqual(['A', 'B']);
  });
});

describe('a super-state', () => {
  test('is a sub-process, left by ../ or by its own transition', async () => {
    const inner = node('super-state', 'inner', task('B', '../../C'));
    const xml = jpdl(
      'phase',
      node('super-state', 'phase', task('A', 'on>inner/B') + inner + ways('skip>C')),
      task('C', 'end'),
    );
    const instance = await press(await Instance.start(xml), 'A', 'on');
    expect(instance.model.nodes.find(({ id }) => id === 'B').scope).toBe('inner');
    expect((await press(instance, 'B', 'skip')).statuses).toMatchObject({
      phase: 'done/1',
      C: 'active/1',
    });
    expect((await press(await Instance.start(xml), 'A', 'skip')).waits).toEqual(['C']);
  });

  test.each([
    ['on', ['B'], 'done/1'],
    ['back', ['First'], 'waiting/1'],
    ['quit', [], 'failed/1'],
  ])('with several ways out, left by %s, leads to %j', async (button, waits, phase) => {
    const inner = task('A', 'quit>over', 'back>../First', 'on>../B') + node('end-state', 'over');
    const xml = jpdl(
      'First',
      task('First', 'phase'),
      node('super-state', 'phase', inner),
      task('B', 'end'),
    );
    const instance = await press(await press(await Instance.start(xml), 'First'), 'A', button);
    expect([instance.waits, instance.statuses.phase]).toEqual([waits, phase]);
  });

  test('entered at two nodes is dissolved, with a warning', async () => {
    const xml = jpdl(
      'A',
      task('A', 'one>phase', 'two>phase/C'),
      node('super-state', 'phase', task('B', 'C') + task('C', '../end')),
    );
    expect(messages(xml)).toEqual([expect.stringContaining('“phase” is entered at several nodes')]);
    expect((await press(await Instance.start(xml), 'A', 'two')).waits).toEqual(['C']);
  });
});

test('a mail node is a mail action, and a process state a call', () => {
  const mail = node(
    'mail-node',
    'Tell',
    `<text>Dear #{name}, {{ stays }}</text>${ways('Check')}`,
    'actors="#{owner}" to="a@example.com"',
  );
  const variables =
    '<variable name="total" mapped-name="amount" access="read"/><variable name="ok" mapped-name="result" access="write"/>';
  const call = node(
    'process-state',
    'Check',
    `<sub-process name="credit check"/>${variables}${ways('end')}`,
  );
  expect(modelOf(jpdl('Tell', mail, call)).nodes.slice(1, 3)).toMatchObject([
    {
      action: {
        type: 'mail',
        inputs: {
          to: 'a@example.com, {{ owner }}',
          subject: 'Tell',
          text: 'Dear {{ name }}, {{ "{{" }} stays }}',
        },
      },
    },
    { calls: { key: 'credit-check', inputs: { amount: 'total' }, outputs: { ok: 'result' } } },
  ]);
});

test('due dates count business days, and may begin at a variable', () => {
  const content = `<task duedate="1 business week"/><timer duedate="#{launch} - 2 days" transition="on"/>${ways('on>end')}`;
  const { nodes } = modelOf(jpdl('A', node('task-node', 'A', content)));
  expect(nodes[1].task.due).toEqual({ type: 'duration', value: 'P5D', inWorkingDays: true });
  const facts = { variables: { launch: '2027-03-10' }, now: new Date(), today: '2027-03-01' };
  expect(valueOf(nodes.at(-1).trigger.value.slice(1), facts)).toBe('2027-03-08T00:00:00');
});

test('names in any script, and names that differ only in punctuation, get ids of their own', () => {
  const names = ['Проверка', '审批', 'a b', 'a-b', '1 &amp; &lt;2'];
  const { nodes } = modelOf(
    jpdl(names[0], ...names.map((name, index) => task(name, names[index + 1] ?? 'end'))),
  );
  expect(nodes.filter(({ task }) => task).map(({ name }) => name)).toEqual([
    ...names.slice(0, 4),
    '1 & <2',
  ]);
  expect(nodes.filter(({ id }) => !/^[a-z_]\w*$/i.test(id))).toEqual([]);
});

test('what can’t be carried over is listed', () => {
  const content = `<description>duration:soon</description><task notify="yes"/><timer duedate="1 day"/>
    <event type="node-enter"><script>print(1)</script></event>${ways('end')}`;
  expect(messages(jpdl('A', node('task-node', 'A', content), task('Orphan', 'end')))).toEqual(
    [
      'duration:soon',
      'a notice by mail',
      'print(1)',
      'a timer (1 day)',
      '“Orphan” is left out',
    ].map((words) => expect.stringContaining(words)),
  );
});

test.each([
  ['loose_flow', 'leads to “Nowhere”', jpdl('A', task('A', 'Nowhere'))],
  ['no_start', 'no <start-state>', node('process-definition', 'sample', task('A'))],
  ['not_bpmn', 'jPDL 4', '<process xmlns="http://jbpm.org/4.4/jpdl"/>'],
  ['too_large', 'elements', jpdl('end', ...Array(LIMITS.processElements).fill(task('A')))],
])('%s is refused: %s', (code, words, xml) => {
  expect(compiled(xml).problems).toEqual([
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  ]);
});
