import * as bpmn from '../../../engine/definitions/bpmn.js';
import { carryOver } from '../../../engine/definitions/dialects/carry-over.js';
import { readSpokenTime } from '../../../engine/definitions/dialects/spoken-time.js';
import { Findings } from '../../../engine/definitions/findings.js';
import { readExpression } from '../../../engine/definitions/read/condition.js';
import { parseXml } from '../../../engine/definitions/xml/parse.js';
import { valueOf } from '../../../engine/process/feel.js';
import { dueTime } from '../../../engine/process/timers.js';
import * as d from '../../support/diagram.js';
import { compiled } from '../../support/instance.js';

const CAMUNDA = 'http://camunda.org/schema/1.0/bpmn';
const ZEEBE = 'http://camunda.org/schema/zeebe/1.0';
const extensions = (xml) => `<extensionElements>${xml}</extensionElements>`;
const fileWith = (element, { namespace = CAMUNDA, inProcess = '', outside = '' } = {}) =>
  d
    .file(
      outside,
      d.processXml(
        'p',
        inProcess,
        d.element('startEvent', 'start', { 'x:initiator': 'boss' }),
        element,
        d.path('start', 'e'),
      ),
    )
    .replace('<definitions', `<definitions xmlns:x="${namespace}" xmlns:zeebe="${ZEEBE}"`);

/** The element `e` after carrying over, and the warnings. */
function carried(xml, options) {
  const [root, findings] = [parseXml(fileWith(xml, options)), new Findings()];
  carryOver(root, findings);
  expect(findings.problems).toEqual([]);
  const element = bpmn.flowNodesOf(bpmn.processesOf(root)[0]).find((e) => bpmn.idOf(e) === 'e');
  return { element, warnings: findings.warnings.map(({ message }) => message) };
}
const settingsOf = ({ attributes }) =>
  Object.fromEntries(
    [...attributes]
      .filter(([key]) => key.includes(bpmn.ESPALIER))
      .map(([key, value]) => [key.split('}')[1], value]),
  );
const task = (attributes, content) => d.element('userTask', 'e', attributes, content);
const worked = (text, variables) =>
  valueOf(readExpression(text).feel, {
    variables,
    now: new Date('2027-03-01T09:00:00Z'),
    today: '2027-03-01',
  });

test.each([
  CAMUNDA,
  'http://operaton.org/schema/1.0/bpmn',
  'http://activiti.org/bpmn',
  'http://flowable.org/bpmn',
])('a task of %s keeps its assignee and its group, and the file stays as it was', (namespace) => {
  const xml = fileWith(task({ 'x:assignee': 'ada', 'x:candidateGroups': 'legal' }), { namespace });
  const { models, warnings, xml: stored } = compiled(xml);
  expect(models[0].nodes[1].task).toMatchObject({ assignees: ['ada'], role: 'legal' });
  expect(warnings).toEqual([]);
  expect(stored).toContain(xml.replace('</definitions>', ''));
});

test.each([
  [{ 'x:assignee': '${boss}' }, { assignee: 'starter' }],
  [{ 'x:assignee': '$INITIATOR' }, { assignee: 'starter' }],
  [{ 'x:assignee': '#{ approver }', 'x:candidateUsers': 'ben' }, { assignee: '=approver' }],
  [{ 'x:assignee': 'ada@example.com' }, { assignee: '="ada@example.com"' }],
  [{ 'x:candidateUsers': 'ada,ben' }, { assignee: 'ada, ben', signers: 'any' }],
  [{ 'x:candidateUsers': 'ada, ${team}' }, { assignee: '=flatten(["ada", team])', signers: 'any' }],
  [{ 'x:dueDate': 'P2D' }, { due: 'P2D' }],
  [{ 'x:dueDate': '2027-03-05T12:00:00' }, { due: '2027-03-05T12:00:00' }],
  [{ 'x:candidateUsers': 'ada', 'espalier:assignee': 'ben' }, { assignee: 'ben' }],
  [{ 'x:asyncBefore': 'true' }, {}],
])('%j becomes %j', (attributes, settings) => {
  const { element, warnings } = carried(task(attributes));
  expect([settingsOf(element), warnings]).toEqual([settings, []]);
});

test('Camunda 8’s assignment and schedule are FEEL, and a list of groups gives its first', () => {
  const { assignee, role, due } = settingsOf(
    carried(
      task(
        {},
        extensions(`<zeebe:assignmentDefinition assignee="= owner" candidateGroups="=groups"/>
      <zeebe:taskSchedule dueDate='=now() + duration("P1D")'/>`),
      ),
    ).element,
  );
  expect(assignee).toBe('=owner');
  expect([['a', 'b'], 'legal'].map((groups) => worked(role, { groups }))).toEqual(['a', 'legal']);
  expect(worked(due, {})).toBe('2027-03-02T09:00:00Z');
});

test('BPMN’s own potential owners are users and groups', () => {
  const owners = `<potentialOwner><resourceAssignmentExpression><formalExpression>user(ada), group(legal)
    </formalExpression></resourceAssignmentExpression></potentialOwner>`;
  expect(settingsOf(carried(task({}, owners)).element)).toEqual({
    assignee: 'ada',
    role: 'legal',
    signers: 'any',
  });
});

test.each([
  ['people.find(id)', task({ 'x:assignee': '${people.find(id)}' })],
  ['“sales”', task({ 'x:candidateGroups': 'legal, sales' })],
  ['next week', task({ 'x:dueDate': 'next week' })],
  ['embedded:app:a.html', task({ 'x:formKey': 'embedded:app:a.html' })],
  ['priority “80”', task({ 'x:priority': '80' })],
  [
    'task listener “org.example.Tell”',
    task({}, extensions('<x:taskListener class="org.example.Tell"/>')),
  ],
  [
    'delegate expression “${archive}”',
    d.element('serviceTask', 'e', { 'x:delegateExpression': '${archive}' }),
  ],
  ['“${which}”', d.element('callActivity', 'e', { calledElement: '${which}' })],
  ['“linked”', task({}, extensions('<zeebe:formDefinition formId="linked"/>'))],
])('%s is warned of, and the file still publishes', (words, element) => {
  const { problems, warnings } = compiled(fileWith(element));
  expect(problems).toEqual([]);
  expect(warnings).toContainEqual({
    elementId: 'e',
    code: 'not_carried_over',
    message: expect.stringContaining(words),
  });
});

describe('forms', () => {
  const formOf = (content, options) =>
    compiled(fileWith(task({}, extensions(content)), options)).models[0].nodes[1].form;

  test('form fields keep their labels, types, defaults and rules', () => {
    const { components } = formOf(`<x:formData>
      <x:formField id="amount" label="Amount" type="long" defaultValue="5"><x:validation>
        <x:constraint name="required"/><x:constraint name="max" config="10"/></x:validation></x:formField>
      <x:formField id="kind" type="enum"><x:value id="a" name="Tool"/></x:formField>
      <x:formField id="needed" label="Needed by" type="date"/></x:formData>
      <x:formProperty id="ok" name="Fine?" type="boolean" required="true" variable="approved"/>
      <x:formProperty id="note" writable="false" expression="\${note}"/>`);
    expect(components).toMatchObject([
      {
        type: 'number',
        key: 'amount',
        label: 'Amount',
        defaultValue: 5,
        validate: { required: true, max: 10 },
      },
      { type: 'select', key: 'kind', values: [{ value: 'a', label: 'Tool' }] },
      { type: 'datetime', subtype: 'date', key: 'needed', dateLabel: 'Needed by' },
      { type: 'checkbox', key: 'approved', label: 'Fine?' },
      { type: 'textfield', key: 'note', readonly: true },
    ]);
    expect(components[3].validate?.required).toBeFalsy();
  });

  test('an embedded form is taken whole, and a broken one is left out', () => {
    const embedded = (json) =>
      formOf('<zeebe:formDefinition formKey="camunda-forms:bpmn:f"/>', {
        inProcess: extensions(`<zeebe:userTaskForm id="f">${json}</zeebe:userTaskForm>`),
      });
    const components = [{ type: 'textfield', key: 'note' }];
    expect(
      embedded(
        JSON.stringify({
          type: 'default',
          components: [{ ...components[0], path: ['components', 0] }],
        }),
      ),
    ).toMatchObject({ components });
    expect(embedded('{"components": ')).toBeUndefined();
  });
});

test.each([
  ['x:collection="${people}" x:elementVariable="who">', { collection: 'people', item: 'who' }],
  ['x:collection="people">', { collection: 'people' }],
  [
    '><loopDataInputRef>people</loopDataInputRef><inputDataItem name="who"/>',
    { collection: 'people', item: 'who' },
  ],
  ['><loopDataInputRef>data</loopDataInputRef>', { collection: 'orders' }],
  [
    `>${extensions('<zeebe:loopCharacteristics inputCollection="= people" inputElement="who" outputCollection="votes" outputElement="=vote"/>')}`,
    { collection: 'people', item: 'who', results: 'votes', result: 'vote' },
  ],
])('the items of %s are found', (rest, settings) => {
  const loop = `<multiInstanceLoopCharacteristics ${rest}</multiInstanceLoopCharacteristics>`;
  const { element } = carried(task({}, loop), {
    inProcess: '<dataObject id="data" name="orders"/>',
  });
  expect(settingsOf(element.children[0])).toEqual(settings);
});

test.each([
  [
    'Camunda 7',
    { calledElement: 'check' },
    `<x:in source="total" target="amount"/><x:in source="id" target="id"/>
    <x:in variables="all"/><x:out sourceExpression="\${result.ok}" target="ok"/>`,
  ],
  [
    'Camunda 8',
    {},
    `<zeebe:calledElement processId="check"/><zeebe:ioMapping>
    <zeebe:input source="=total" target="amount"/><zeebe:output source="= result.ok" target="ok"/></zeebe:ioMapping>`,
  ],
])('a call of %s keeps its process and its mappings', (_, attributes, content) => {
  const { element, warnings } = carried(
    d.element('callActivity', 'e', attributes, extensions(content)),
  );
  const mapped = (tag) =>
    bpmn.extensionsOf(element, tag).map((each) => bpmn.nameOf(each) + each.text);
  expect(bpmn.attribute(element, 'calledElement')).toBe('check');
  expect([mapped('input'), mapped('output'), warnings]).toEqual([
    ['amount=total'],
    ['ok=result.ok'],
    [],
  ]);
});

test('a message’s correlation key goes to what waits for it', () => {
  const outside = d.element(
    'message',
    'm',
    { name: 'paid' },
    extensions('<zeebe:subscription correlationKey="= orderId"/>'),
  );
  const { element } = carried(d.element('receiveTask', 'e', { messageRef: 'm' }), { outside });
  expect(settingsOf(element)).toEqual({ correlationKey: 'orderId' });
});

test('a timer takes JUEL, or the time in its name', () => {
  const [time] = carried(d.timer('e', 'PT${hours}H')).element.children[0].children;
  expect(worked(time.text, { hours: 4 })).toBe('PT4H');
  const named = d.element(
    'intermediateCatchEvent',
    'e',
    { name: '7 Days' },
    '<timerEventDefinition><timeDate/></timerEventDefinition>',
  );
  const { models, warnings } = compiled(fileWith(named));
  expect(models[0].nodes[1].trigger).toMatchObject({ type: 'duration', value: 'P7D' });
  expect(warnings.map(({ code }) => code)).toEqual(['time_from_name']);
});

test.each([
  ['0 0/5 * * * ?', CAMUNDA, '2027-03-01T09:05'],
  ['0 0 8 ? * 3-6', CAMUNDA, '2027-03-02T08:00'],
  ['0 0 8 ? * 6#2', CAMUNDA, '2027-03-12T08:00'],
  ['0 0 8 ? * 3-6', ZEEBE, '2027-03-03T08:00'],
  ['R3/PT10H/2030-02-25T16:42:11Z', CAMUNDA, '2027-03-01T19:00'],
  ['PT5M', CAMUNDA, '2027-03-01T09:05'],
])('the cycle %s of %s is due, after Monday at nine, at %s', (cycle, namespace, due) => {
  const xml = fileWith(d.timer('e', cycle, 'timeCycle'), { namespace });
  const { models } = compiled(xml.replace(/ xmlns:zeebe="[^"]*"/, ''));
  const clock = { now: new Date('2027-03-01T09:00:00Z'), timeZone: 'UTC' };
  expect(dueTime(models[0].nodes[1].trigger, clock)).toEqual(new Date(`${due}Z`));
});

test.each([
  ['After 48\nhours', 'PT48H', false],
  ['two weeks', 'P14D', false],
  ['2 business weeks', 'P10D', true],
  ['3 Werktage', 'P3D', true],
  ['1,5 h', 'PT90M', false],
  ['a year', 'P12M', false],
  ['2 days before the launch', undefined, undefined],
  ['every day', undefined, undefined],
  ['', undefined, undefined],
])('“%s” is %s', (text, duration, isWorking) => {
  expect(readSpokenTime(text)).toEqual(duration && { duration, isWorking });
});
