import { readdirSync, readFileSync } from 'node:fs';
import { LIMITS } from '../../../engine/limits.js';
import { outcomesOf } from '../../../engine/process/buttons.js';
import * as d from '../../support/diagram.js';
import { compiled, modelOf } from '../../support/instance.js';

const summary = (findings) => findings.map(({ code, elementId }) => `${code} ${elementId}`);
const alone = (element) => d.diagram(d.start(), element, d.path('start', 'e'));
const event = (tag, definition) => d.element(tag, 'e', {}, `<${definition}EventDefinition/>`);
const choice = (when, language) =>
  d.diagram(
    d.start(),
    d.steps('Ask', 'A', 'B'),
    d.xor('x'),
    d.path('start', 'Ask', 'x', 'B'),
    d.flow('x', 'A', { when, language }),
  );

test.each(readdirSync('definitions').filter((file) => file.endsWith('.bpmn')))(
  'the shipped %s is sound and laid out',
  (file) => {
    const xml = readFileSync(`definitions/${file}`, 'utf8');
    expect(compiled(xml)).toMatchObject({
      xml,
      problems: [],
      warnings: [],
      models: [{ key: file.replace('.bpmn', '') }],
    });
  },
);

test.each([
  ['complex gateway', d.element('complexGateway', 'e')],
  ['transaction', d.element('transaction', 'e')],
  ['ad hoc sub process', d.element('adHocSubProcess', 'e')],
  ['compensation activity', d.element('task', 'e', { isForCompensation: true })],
  ['compensation intermediate throw event', event('intermediateThrowEvent', 'compensate')],
  ['cancel end event', event('endEvent', 'cancel')],
])('the %s is refused by name', (name, element) => {
  expect(compiled(alone(element)).problems).toEqual([
    {
      elementId: 'e',
      code: 'unsupported_element',
      message: expect.stringContaining(`the ${name} “e”`),
    },
  ]);
});

test.each([
  'serviceTask',
  'scriptTask',
  'sendTask',
  'businessRuleTask',
  'subProcess',
  'callActivity',
])('a bare %s becomes a step for a person, with a warning', (tag) => {
  const { models, warnings } = compiled(
    alone(d.element(tag, 'e', {}, '<script>process.exit(1)</script>')),
  );
  expect(models[0].nodes[1].kind).toBe('step');
  expect(summary(warnings)).toEqual(['done_by_a_person e']);
});

test.each([
  ['The amount is large'],
  ['Yes'],
  ['${rules.approve(order)}'],
  ['amount == 5'],
  ['amount >'],
  ['> 500'],
  ['"approved"'],
  ['getVariable("approved")'],
  ['approved', 'javascript'],
])('the condition %s can’t be read, so a person chooses', (when, language = undefined) => {
  const { models, warnings } = compiled(choice(when, language));
  expect(summary(warnings)).toEqual(['unreadable_condition x_A']);
  expect(outcomesOf(models[0], 'Ask').map((outcome) => outcome.label)).toEqual(['B', 'A']);
});

test('the variables of conditions are found, each with a type', () => {
  const when =
    'amount * 2 > limit and not(urgent) and kind = "tool" and some x in tags satisfies x = 1';
  expect(modelOf(choice(when)).variables.slice(0, 4)).toEqual([
    { name: 'amount', type: 'number' },
    { name: 'limit', type: 'number' },
    { name: 'urgent', type: 'boolean' },
    { name: 'kind', type: 'text' },
  ]);
});

test('a gateway with two steps before it is a decision step of its own', () => {
  const model = modelOf(
    d.diagram(
      d.start(),
      d.xor('first'),
      d.steps('A', 'B', 'C'),
      d.xor('x', { name: 'Which?' }),
      d.end(),
      d.path('start', 'first', 'A', 'x', 'C'),
      d.path('first', 'B', 'x', 'end'),
    ),
  );
  expect(model.nodes.filter((node) => node.choice).map((node) => node.name)).toEqual([
    'Decision',
    'Which?',
  ]);
  expect(outcomesOf(model, 'A').map((outcome) => outcome.label)).toEqual(['Done']);
});

test('a step takes its attributes, its documentation, and the lane of its sub-process', () => {
  const attributes = {
    name: 'Two\nlines',
    'espalier:duration': '3d',
    'espalier:estimate': '1,5',
    'espalier:signers': 'Any',
  };
  const inner = d.element('task', 'A', attributes, '<documentation> Read this. </documentation>');
  const { nodes } = modelOf(
    d.diagram(d.lanes({ Legal: ['e'] }), d.start(), d.sub('e', inner), d.path('start', 'e')),
  );
  expect(nodes[2]).toMatchObject({
    name: 'Two lines',
    task: {
      duration: 3,
      estimateMinutes: 90,
      signers: 'any',
      role: 'Legal',
      description: 'Read this.',
    },
  });
});

const branches = (split, ...more) =>
  d.diagram(
    d.start(),
    split,
    d.steps('A', 'B'),
    d.and('join'),
    d.path('start', 'split'),
    d.path('split', 'B', 'join'),
    d.path('split', 'A'),
    ...more,
  );
const many = (count, make) => Array.from({ length: count }, (_, index) => make(`n${index}`));
const nest = (depth, wrap) =>
  many(depth, String).reduce((inner, id) => wrap(id, inner), d.step('A'));

test.each([
  ['not_xml null', ''],
  ['not_xml null', '{"bpmn": true}'],
  ['not_bpmn null', '<html/>'],
  ['no_start null', '<process-definition name="old"/>'],
  ['no_process null', d.diagram()],
  ['duplicate_id null', d.diagram(d.start(), d.steps('A', 'A'))],
  ['missing_id null', d.diagram('<task/>')],
  ['bad_key null', d.file(d.processXml('a/b', d.start()))],
  ['no_start key', d.file(d.processXml('key', d.step('A')))],
  ['loose_flow start_nowhere', d.diagram(d.start(), d.path('start', 'nowhere'))],
  ['bad_connection end', d.diagram(d.start(), d.end(), d.step('A'), d.path('start', 'end', 'A'))],
  ['bad_connection late', d.diagram(d.start(), d.deadline('late', 'start', 'P1D'))],
  ['bad_attribute e', alone(d.step('e', { 'espalier:duration': '0' }))],
  ['bad_timer e', alone(d.timer('e', 'three days', 'timeDuration'))],
  ['bad_timer e', alone(d.timer('e', '-P1D', 'timeDuration'))],
  ['bad_timer e', alone(d.timer('e', 'P9999Y'))],
  ['bad_timer e', alone(d.timer('e', 'R/PT0S', 'timeCycle'))],
  ['bad_timer e', alone(d.timer('e', 'every other day', 'timeCycle'))],
  ['bad_expression e', alone(d.element('task', 'e', {}, d.forEach('[1,')))],
  [
    'bad_attribute e',
    alone(
      d.element(
        'task',
        'e',
        {},
        `<standardLoopCharacteristics loopMaximum="${LIMITS.loopTurns + 1}"/>`,
      ),
    ),
  ],
  ['bad_id a/b', d.diagram(d.start(), d.step('a/b'), d.path('start', 'a/b'))],
  ['loose_link e', alone(event('intermediateThrowEvent', 'link'))],
  ['bad_connection e', alone(d.handler('e', d.start('inner')))],
  ['bad_connection e', alone([d.element('eventBasedGateway', 'e'), d.step('A'), d.flow('e', 'A')])],
  ['deadlock join', branches(d.or('split'), d.path('A', 'join'))],
  [
    'deadlock join',
    branches(
      d.and('split'),
      d.step('Check'),
      d.xor('x'),
      d.end(),
      d.path('A', 'join', 'Check', 'x', 'end'),
      d.path('x', 'A'),
    ),
  ],
  [
    'deadlock join',
    d.diagram(
      d.start(),
      d.and('join'),
      d.step('A'),
      d.xor('x'),
      d.end(),
      d.path('start', 'join', 'A', 'x', 'end'),
      d.path('x', 'join'),
    ),
  ],
  ['too_deep null', d.diagram(nest(LIMITS.xmlDepth, (id, inner) => d.element('x', id, {}, inner)))],
  ['too_large null', d.diagram('<x/>'.repeat(LIMITS.xmlElements))],
  ['too_large null', d.diagram(nest(LIMITS.subProcessDepth + 1, d.sub))],
  ['too_large null', d.diagram(many(LIMITS.processElements + 1, d.step))],
  [
    'too_large null',
    d.diagram(
      d.start(),
      many(LIMITS.processFlows + 1, (id) => d.flow('start', 'start', { id })),
    ),
  ],
  [
    'too_large null',
    d.file(many(LIMITS.processesPerFile + 1, (id) => d.processXml(id, d.start(`${id}s`)))),
  ],
  ['too_large null', choice('a'.repeat(LIMITS.conditionCharacters + 1))],
  [
    'too_large n49',
    d.diagram(
      d.start(),
      many(60, (id) => d.xor(id)),
      d.path('start', ...many(60, String)),
    ),
  ],
])('problem %#: %s', (expected, xml) => {
  expect(summary(compiled(xml).problems)).toEqual([expected]);
});

test('a join that only some runs starve is published, with a warning', () => {
  const { problems, warnings } = compiled(
    branches(d.and('split'), d.xor('x'), d.end(), d.path('A', 'x', 'join'), d.path('x', 'end')),
  );
  expect([summary(problems), summary(warnings)]).toEqual([[], ['possible_deadlock join']]);
});
